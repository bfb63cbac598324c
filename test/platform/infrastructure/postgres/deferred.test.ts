import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { Unavailable } from '../../../../src/application/shared/thrown.ts';
import { unlessViolated } from '../../../../src/infrastructure/postgres/errors.ts';
import { sql } from '../../../support/database.ts';
import { times } from '../../../support/matrix.ts';
import { openRaw } from '../../../support/raw-store.ts';

const ADD = { name: 'add', text: 'insert into days values ($1)' };

async function openDays(poolSize) {
  const raw = await openRaw(poolSize);
  await sql(raw.url, 'create table days (id int primary key); insert into days values (0)');
  const ids = async () =>
    (await sql(raw.url, 'select id from days order by 1')).map(({ id }) => id);
  return { ...raw, ids };
}

test('a later statement sees a deferred one, however many there are', async () => {
  const { store, ids } = await openDays();
  const counted = await store.transaction(async ({ deferred, query }) => {
    for (let id = 1; id <= 2500; id++) await deferred.query(ADD, [id]);
    return ok((await query('select count(*) from days')).rows);
  });
  expect(counted.value).toEqual([{ count: 2501 }]);
  expect(await ids()).toEqual(times(2501, (id) => id));
});

test.for([
  ['commits', () => ok()],
  ['rolls back, as a dry run does', () => err('dry')],
  ['reads on', ({ query }) => query('select 1').then(ok)],
  ['swallows the error of a later statement', ({ query }) => query('select 1').then(ok, ok)],
  [
    'takes it for the error of a later statement',
    ({ query }) => unlessViolated(query(ADD, [7]), { days_pkey: 'taken' }),
  ],
])('a deferred statement fails the write with its own error, if the work %s', async ([, end]) => {
  const { store, ids, works } = await openDays();
  const writing = store.transaction(async (session) => {
    for (const id of [1, 0, 2]) await session.deferred.query(ADD, [id]);
    return end(session);
  });
  await expect(writing).rejects.toMatchObject({ sqlState: '23505', constraint: 'days_pkey' });
  expect(await ids()).toEqual([0]);
  expect(await works()).toBe(true);
});

test('nothing runs after a BEGIN that failed', async () => {
  const { pool, store, ids } = await openDays();
  const spoiled = await pool.connect();
  await expect(spoiled.query('begin; select 1 / 0')).rejects.toThrow();
  spoiled.release();

  // If these ran, they would end the spoiled transaction, and the inserts would commit.
  const writing = store.transaction(async ({ query }) => {
    await Promise.allSettled([query('rollback'), query(ADD, [1])]);
    await Promise.allSettled([query('rollback'), query(ADD, [2])]);
    return ok();
  });
  await expect(writing).rejects.toThrow('25P02');
  expect(await ids()).toEqual([0]);
});

test('deferred statements that outlast the time limit do not commit', async () => {
  const { store, ids } = await openDays();
  const writing = store.transaction(
    async ({ deferred }) =>
      ok(await deferred.query('insert into days select 1 from pg_sleep(0.2)')),
    () => 50,
  );
  await expect(writing).rejects.toThrow(Unavailable);
  expect(await ids()).toEqual([0]);
});

test('a deadlock in a deferred statement runs the transaction again', async () => {
  const { store, ids } = await openDays(2);
  const holding = times(2, () => Promise.withResolvers());
  const LOCK = 'select pg_advisory_xact_lock($1)';
  let runs = 0;
  const cross = (mine, theirs) =>
    store.transaction(async ({ query, deferred }) => {
      runs++;
      await query(LOCK, [mine]);
      holding[mine].resolve();
      await holding[theirs].promise;
      await deferred.query(LOCK, [theirs]);
      return ok(await deferred.query(ADD, [mine + 1]));
    });
  await Promise.all([cross(0, 1), cross(1, 0)]);
  expect(runs).toBeGreaterThan(2);
  expect(await ids()).toEqual([0, 1, 2]);
});

test('a deferred statement cannot return rows, or write outside a transaction', async () => {
  const { store, ids } = await openDays();
  const returning = ({ deferred }) => deferred.query('insert into days values (1) returning id');
  await expect(store.transaction(returning)).rejects.toThrow('gives no rows');
  await expect(store.reads.deferred.query(ADD, [1])).rejects.toThrow('needs a transaction');
  expect(await ids()).toEqual([0]);
});

test('a script, a savepoint and a value that cannot be written work as in pg', async () => {
  const { store, ids } = await openDays();
  await store.transaction(async ({ query, deferred }) => {
    await deferred.query(ADD, [1]);
    const script = await query('insert into days values (2); savepoint here');
    expect(script.map(({ command }) => command)).toEqual(['INSERT', 'SAVEPOINT']);
    await expect(query(ADD, [2])).rejects.toThrow('23505');
    await query('rollback to here');
    await expect(deferred.query(ADD, [{ large: 1n }])).rejects.toThrow('BigInt');
    expect(await query(ADD, [3])).toMatchObject({ command: 'INSERT', rowCount: 1, rows: [] });
    return ok();
  });
  expect(await ids()).toEqual([0, 1, 2, 3]);
});
