import { ok } from 'neverthrow';
import { describe, expect, test } from 'vitest';
import { sql } from '../../../support/database.ts';
import { times } from '../../../support/matrix.ts';
import { openRaw } from '../../../support/raw-store.ts';

// More connections than a transaction has attempts.
const POOL = 6;
const ID = '00000000-0000-7000-8000-000000000001';
const table = `
  create type mood as enum ('sad');
  create table days as select '${ID}'::text as id, 1 as size, 'sad'::mood as mood`;

const changes = [
  ['a wider result', 'select size from days', [], 'alter table days alter size type bigint'],
  ['one more column', 'select * from days', [], 'alter table days add name text'],
  [
    'a parameter of another type',
    'select 1 from days where id = $1',
    [ID],
    'alter table days alter id type uuid using id::uuid',
  ],
  [
    'a value that only the new type holds',
    'select 1 from days where size <= $1',
    [1],
    'alter table days alter size type bigint',
    [2 ** 40],
  ],
  [
    'an enum that was made again',
    'select 1 from days where mood = $1',
    ['sad'],
    `alter table days alter mood type text; drop type mood; create type mood as enum ('sad');
     alter table days alter mood type mood using mood::mood`,
  ],
];

describe.each([
  ['a read', (store, ...statement) => store.reads.query(...statement)],
  [
    'a transaction',
    async (store, ...statement) =>
      (await store.transaction(async ({ query }) => ok(await query(...statement)))).value,
  ],
])('%s', (_, run) => {
  test.for(changes)('outlives %s', async ([, text, before, change, after = before]) => {
    const { url, store, pool } = await openRaw(POOL);
    await sql(url, table);
    await Promise.all(times(POOL, () => run(store, { name: 'kept', text }, before)));
    expect(pool.totalCount).toBe(POOL);

    await sql(url, change);
    for (let request = 0; request <= POOL; request++)
      expect((await run(store, { name: 'kept', text }, after)).rowCount).toBe(1);
  });

  test('still fails when its statement is wrong', async () => {
    const { store } = await openRaw();
    await expect(run(store, { name: 'wrong', text: 'select nothing' })).rejects.toThrow('42703');
  });
});
