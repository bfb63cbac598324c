import { relations, sql as fragment } from 'drizzle-orm';
import { integer, jsonb, pgTable } from 'drizzle-orm/pg-core';
import { err, ok } from 'neverthrow';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inTransaction } from '../../../../src/application/shared/store.ts';
import { findCause, Unavailable } from '../../../../src/application/shared/thrown.ts';
import { drizzleOn, unlessViolated } from '../../../../src/infrastructure/shared/index.ts';
import { sql } from '../../../support/database.ts';
import { openRaw } from '../../../support/raw-store.ts';

// What the docs of drizzle and pg teach, as a team's repository would write it.

const notes = pgTable('notes', {
  id: integer('id').primaryKey(),
  facts: jsonb('facts'),
  parent: integer('parent'),
});

async function open() {
  const { url, store } = await openRaw(2);
  await sql(
    url,
    'create table notes (id int primary key, facts jsonb, parent int); create sequence numbers',
  );
  const ids = async () => (await sql(url, 'select id from notes order by id')).map(({ id }) => id);
  return { store, ids, write: (work) => inTransaction(store, work) };
}
const add = (db, id) => db.insert(notes).values({ id });

test('a transaction in a repository commits only with the write around it', async () => {
  const { store, ids } = await open();
  async function steps({ db, query }) {
    await db.transaction((tx) => add(tx, 1));
    await query('BEGIN');
    await add(db, 2);
    await query('COMMIT;');
  }
  await store.transaction((session) => steps(session).then(err));
  expect(await ids()).toEqual([]);
  await store.transaction((session) => steps(session).then(ok));
  expect(await ids()).toEqual([1, 2]);
});

test('one that fails undoes its own writes alone, also nested or beside another', async () => {
  const { write, ids } = await open();
  await write(async ({ db }) => {
    const clashing = (id) => async (tx) => [await add(tx, id), await add(tx, 1)];
    await add(db, 1);
    const refused = await unlessViolated(db.transaction(clashing(2)), { notes_pkey: 'taken' });
    expect(refused).toEqual(err('taken'));
    await db.transaction(async (tx) => {
      await add(tx, 3);
      await Promise.allSettled([tx.transaction(clashing(4))]);
      await Promise.allSettled([db.transaction(clashing(5))]);
    });
    await Promise.allSettled([db.transaction((tx) => add(tx, 6)), db.transaction(clashing(7))]);
  });
  expect(await ids()).toEqual([1, 3, 6]);
});

test('what cannot be a savepoint is refused with the cure', async () => {
  const { write, ids } = await open();
  const script = ({ query }) => query('insert into notes values (1); commit');
  await expect(write(script)).rejects.toThrow('use db.transaction');
  const isolated = ({ db }) => db.transaction(async () => {}, { isolationLevel: 'serializable' });
  await expect(write(isolated)).rejects.toHaveProperty(
    'cause.message',
    expect.stringContaining('serializable: true'),
  );
  await write(({ query }) =>
    query(`do $$ begin perform 'commit'; end $$; select case when true then 1 end;`),
  );
  expect(await ids()).toEqual([]);
});

test("a read's store refuses every form of write, and takes what only looks like one", async () => {
  const { store, write, ids } = await open();
  await write(({ db }) => add(db, 1));
  const { db, query } = store.reads;
  for (const text of [
    'update notes as n set id = 2',
    '/* note */ delete from notes',
    'with gone as (delete from notes returning id) select from notes for update',
    'truncate notes',
    'do $$ begin delete from notes; end $$',
  ])
    for (const attempt of [1, 2])
      await expect(query(text), `${attempt}: ${text}`).rejects.toThrow('needs a transaction');
  for (const text of [
    `with a as (select 'delete from notes') select from a`,
    'select from notes for update',
    `select nextval('numbers')`,
  ])
    expect((await query(text)).rowCount, text).toBe(1);
  expect(await db.transaction((tx) => tx.select({ id: notes.id }).from(notes))).toEqual([
    { id: 1 },
  ]);
  await expect(db.transaction((tx) => add(tx, 2))).rejects.toHaveProperty(
    'cause.message',
    'A write needs a transaction',
  );
  expect(await ids()).toEqual([1]);
});

test('relational queries work, and JSON comes back as it was stored', async () => {
  const { write } = await open();
  const noteRelations = relations(notes, ({ one }) => ({
    above: one(notes, { fields: [notes.parent], references: [notes.id] }),
  }));
  const found = await write(async ({ query }) => {
    const db = drizzleOn(query, { notes, noteRelations });
    await db.insert(notes).values([
      { id: 1, facts: '1.10' },
      { id: 2, facts: 'null', parent: 1 },
    ]);
    return db.query.notes.findFirst({ where: fragment`${notes.id} = 2`, with: { above: true } });
  });
  expect(found).toMatchObject({ facts: 'null', above: { facts: '1.10' } });
});

test("a date is the day that was stored, whatever the process's time zone", async () => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(vi.unstubAllEnvs);
  const { store } = await open();
  const late = new Date('2027-05-11T23:00:00Z');
  expect(late.getDate()).toBe(12);
  const text = `select $1::date as day, $2::timestamp as time, '0099-01-02'::date as early, array[$1::date] as days`;
  const day = new Date('2027-05-11');
  expect((await store.reads.query(text, [late, late])).rows).toEqual([
    { day, time: late, early: new Date('0099-01-02'), days: [day] },
  ]);
});

test('a mistake in the parameters is a bug, and no outage', async () => {
  const { write } = await open();
  for (const [values, message] of [
    [[], '08P01'],
    [Array(66_000).fill(1), 'in batches'],
  ]) {
    const thrown = await write(({ query }) => query('select $1::int', values)).catch(
      (error) => error,
    );
    expect([thrown.message, findCause(thrown, Unavailable)]).toEqual([
      expect.stringContaining(message),
      undefined,
    ]);
  }
});

test('of statements that travel together, only the one that failed has its constraint', async () => {
  const { store, write } = await open();
  await write(({ db }) => add(db, 1));
  const { error: ends } = await store.transaction(async ({ db }) =>
    err(
      await Promise.allSettled([1, 2].map((id) => unlessViolated(add(db, id), { notes_pkey: id }))),
    ),
  );
  expect(ends).toMatchObject([
    { value: { error: 1 } },
    { reason: { cause: { sqlState: '25P02' } } },
  ]);
});

test('deferred statements may quote "returning", and each has its own time limit', async () => {
  const { write, ids } = await open();
  await write(async ({ deferred }) => {
    for (const id of [1, 2])
      await deferred.query(`insert into notes select $1, '"returning"' from pg_sleep(3.5)`, [id]);
  });
  expect(await ids()).toEqual([1, 2]);
});
