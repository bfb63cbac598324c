import { asc, desc, sql } from 'drizzle-orm';
import { date, integer, jsonb, pgTable, timestamp } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { createSession } from '../../../../src/infrastructure/postgres/session.ts';
import { paramsFor, prepared } from '../../../../src/infrastructure/shared/index.ts';
import { createDatabase } from '../../../support/database.ts';

const table = pgTable('things', {
  n: integer('n').notNull(),
  day: date('day'),
  at: timestamp('at'),
  extra: jsonb('extra'),
  twice: integer('twice').generatedAlwaysAs(sql`n * 2`),
});

async function open() {
  const pool = new pg.Pool({ connectionString: await createDatabase() });
  onTestFinished(() => pool.end());
  const session = createSession(pool, { pooler: false, trace: (_, __, work) => work() });
  await session.query(`create table things (n int not null, day date, at timestamp, extra jsonb,
    twice int generated always as (n * 2) stored)`);
  return session;
}

test('placeholders take null in any column that allows it, and leave out a generated one', async () => {
  const { db, query } = await open();
  const nulls = { day: null, at: null, extra: null };
  await prepared(() => db.insert(table).values(paramsFor(table)))().execute({ n: 1, ...nulls });
  await prepared(() => db.update(table).set(paramsFor(table)))().execute({ n: 2, ...nulls });

  const { rows } = await query('select twice, num_nulls(day, at, extra) as nulls from things');
  expect(rows).toEqual([{ twice: 4, nulls: 3 }]);
});

test('each shape is a statement of its own, which is built once', async () => {
  const { db } = await open();
  await db.insert(table).values([{ n: 1 }, { n: 2 }]);
  const built = [];
  const first = prepared((options) => {
    const descending = options.has('descending');
    built.push(descending);
    return db
      .select()
      .from(table)
      .orderBy((descending ? desc : asc)(table.n));
  });

  const found = [];
  for (const descending of [true, false, true, false])
    found.push((await first(new Set(descending ? ['descending'] : [])).execute())[0].n);
  expect({ found, built }).toEqual({ found: [2, 1, 2, 1], built: [true, false] });
});
