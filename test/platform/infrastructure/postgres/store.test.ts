import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { inTransaction } from '../../../../src/application/shared/store.ts';
import { Unavailable } from '../../../../src/application/shared/thrown.ts';
import { sql } from '../../../support/database.ts';
import { times } from '../../../support/matrix.ts';
import { openRaw } from '../../../support/raw-store.ts';

test('a connection that is terminated in a transaction means Unavailable, and then recovery', async () => {
  const { store, terminate, works } = await openRaw();
  const cut = store.transaction(async ({ query }) => {
    await terminate();
    return ok(await query('select 1'));
  });
  await expect(cut).rejects.toThrow(Unavailable);
  expect(await works()).toBe(true);
});

test('a failed ROLLBACK hides neither the Err nor the throw before it', async () => {
  const { store, terminate, works } = await openRaw();
  expect(await store.transaction(() => terminate().then(() => err('first')))).toEqual(err('first'));
  await expect(
    store.transaction(() => terminate().then(() => Promise.reject(new Error('first')))),
  ).rejects.toThrow('first');
  expect(await works()).toBe(true);
});

test('a connection whose BEGIN fails is destroyed', async () => {
  const { pool, store, works } = await openRaw();
  const spoiled = await pool.connect();
  await expect(spoiled.query('begin; select 1 / 0')).rejects.toThrow();
  spoiled.release();

  await expect(store.transaction(async () => ok())).rejects.toThrow('25P02');
  expect(await works()).toBe(true);
});

test('a swallowed error does not pass for a commit', async () => {
  const { store } = await openRaw();
  const swallowing = store.transaction(({ query }) => query('select 1 / 0').then(ok, ok));
  await expect(swallowing).rejects.toThrow('its error was ignored');
});

test('the loser of a deadlock runs again', async () => {
  const { url, store } = await openRaw(2);
  await sql(url, 'create table counts as select generate_series(1, 2) as id, 0 as count');
  const holding = [Promise.withResolvers(), Promise.withResolvers()];
  let runs = 0;
  const cross = (mine, theirs) =>
    store.transaction(async ({ query }) => {
      runs++;
      await query('update counts set count = count + 1 where id = $1', [mine]);
      holding[mine - 1].resolve();
      await holding[theirs - 1].promise;
      return ok(await query('update counts set count = count + 1 where id = $1', [theirs]));
    });

  await Promise.all([cross(1, 2), cross(2, 1)]);
  expect(runs).toBeGreaterThan(2);
  expect(await sql(url, 'select count from counts')).toEqual([{ count: 2 }, { count: 2 }]);
});

test('a slow statement, and the wait for its connection, both end as Unavailable', async () => {
  const { store, works } = await openRaw();
  const [slow, waiting] = await Promise.allSettled([
    store.transaction(({ query }) => query('select pg_sleep(30)')),
    store.ping(),
  ]);
  expect(slow.reason).toMatchObject({
    name: 'Unavailable',
    message: expect.stringContaining('statement timeout'),
  });
  expect(waiting.reason).toBeInstanceOf(Unavailable);
  expect(await works()).toBe(true);
});

test('a database that takes no writes is not ready, and its connections go once it does', async () => {
  const { url, store } = await openRaw(3);
  const alter = `begin read write; alter database ${new URL(url).pathname.slice(1)}`;
  await sql(url, `${alter} set default_transaction_read_only = on; commit`);
  await expect(store.ping()).rejects.toThrow('read-only');
  await Promise.all(times(3, () => store.reads.query('select pg_sleep(0.05)')));

  await sql(url, `${alter} reset default_transaction_read_only; commit`);
  await store.ping();
  const writes = times(3, (index) =>
    inTransaction(store, ({ query }) => query(`create table t${index} ()`)),
  );
  await Promise.all(writes);
});

test('a bigint is a number for as long as that is exact', async () => {
  const { store } = await openRaw();
  const { rows } = await store.reads.query(
    'select count(*), 9007199254740991 as safe, 9007199254740993 as large, -9007199254740993 as low',
  );
  expect(rows).toEqual([
    { count: 1, safe: 2 ** 53 - 1, large: 2n ** 53n + 1n, low: -(2n ** 53n) - 1n },
  ]);
});
