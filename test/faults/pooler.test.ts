import { expect, test } from 'vitest';
import { inTransaction } from '../../src/application/shared/store.ts';
import { migrateAll } from '../../src/platform/storage.ts';
import { boot } from '../support/boot.ts';
import { codesOf } from '../support/caller.ts';
import { holdOpen, sql } from '../support/database.ts';
import { listen } from '../support/listener.ts';
import { quietLogger, times } from '../support/matrix.ts';
import { keptMemos, memoRoutes as routes } from '../support/memos.ts';
import { applyMigrations, startMigrating } from '../support/migrations.ts';
import { giveOddDefaults, showsDefaults } from '../support/odd-defaults.ts';
import { openRawAt } from '../support/raw-store.ts';
import { bootSlots } from '../support/slots.ts';
import { startPgBouncer } from './pgbouncer.ts';

test('behind PgBouncer in transaction mode, everything works with DATABASE_POOLER', async () => {
  const { events, ...listening } = listen();
  const env = {
    DATABASE_URL: await startPgBouncer(giveOddDefaults),
    DATABASE_POOLER: 'true',
    RATE_LIMIT_STORE: 'postgres',
    DEMO_DATA: 'true',
  };
  const instances = await Promise.all(
    times(2, () => boot('postgres', { routes, ...listening, env })),
  );

  await Promise.all(
    times(8, async (client) => {
      for (let index = 0; index < 10; index++) {
        const write = ({ user }) =>
          user.post('memos', { text: 'a' }, { 'idempotency-key': `${client}-${index}` });
        const [first, repeat] = [await write(instances[0]), await write(instances[1])];
        expect([first.status, repeat.body.id, codesOf(repeat)]).toEqual([201, first.body.id, []]);
      }
    }),
  );
  expect(await keptMemos(instances[0])).toHaveLength(80);
  await expect.poll(() => events.length).toBe(80);
});

test('neither session defaults nor a changed column change a result', async () => {
  const url = await startPgBouncer(giveOddDefaults);
  await migrateAll(url, quietLogger);
  const store = openRawAt({ url, poolSize: 2, pooler: true }).store;
  const both = (text) =>
    Promise.all([
      store.reads.query({ name: 'kept', text }),
      inTransaction(store, ({ query }) => query({ name: 'kept', text })),
    ]).then((results) => results.flatMap(({ rows }) => rows));
  expect(await both(showsDefaults.text)).toEqual([showsDefaults.row, showsDefaults.row]);

  await sql(url, `insert into public.rate_limits values ('a', 1)`);
  const before = await both('select points from rate_limits');
  await sql(url, 'alter table public.rate_limits alter points type bigint');
  expect(await both('select points from rate_limits')).toEqual(before);
});

test("an index build outlasts the role's time limit, and leaves the pool's settings alone", async () => {
  const limits = `alter role postgres set statement_timeout = '1s'`;
  const url = await startPgBouncer((server) => sql(server, limits));
  const migrations = [
    'create table things as select 1 as id, 0 as size',
    'create index concurrently by_size on things (size);\n--> rewrite grow',
  ];
  const grow = {
    table: 'things',
    key: 'id',
    reads: ['size'],
    change: (row) => ({ size: row.size + 1 }),
  };
  await applyMigrations(url, migrations.slice(0, 1));
  const release = await holdOpen(url, 'insert into things values (2, 0)');
  const runs = times(3, () => startMigrating(url, migrations, { rewrites: { grow } }));
  const overdue = `select from pg_stat_activity
    where query like 'create index%' and state = 'active' and query_start < now() - interval '2s'`;
  await expect.poll(() => sql(url, overdue)).toHaveLength(1);
  await release();

  expect((await Promise.all(runs.map(({ done }) => done))).sort()).toEqual([0, 0, 1]);
  expect(await sql(url, 'select size from things')).toEqual([{ size: 1 }, { size: 1 }]);
  const limitOfEach = `select current_setting('statement_timeout') as limit from pg_sleep(0.3)`;
  expect(await Promise.all(times(4, () => sql(url, limitOfEach)))).toEqual(
    times(4, () => [{ limit: '1s' }]),
  );
});

test('without DATABASE_POOLER, the error names that setting', async () => {
  const { store } = openRawAt({ url: await startPgBouncer(), poolSize: 1, pooler: false });
  await expect(store.ping()).rejects.toThrow('set DATABASE_POOLER=true');
});

test('behind PgBouncer, serializable writes neither race nor fail, and a read cannot write', async () => {
  const env = { DATABASE_URL: await startPgBouncer(), DATABASE_POOLER: 'true' };
  const { atOnce, named } = await bootSlots('postgres', env);
  const book = (nameOf) => atOnce(20, (user, index) => user.post('slots', { name: nameOf(index) }));
  expect((await book(() => 'a')).statuses).toEqual({ 200: 1, 409: 19 });
  expect((await book(String)).statuses).toEqual({ 200: 20 });

  const { store } = openRawAt({ url: env.DATABASE_URL, poolSize: 1, pooler: true });
  await expect(store.reads.query('delete from slots')).rejects.toThrow('needs a transaction');
  expect(await named('a')).toHaveLength(1);
});
