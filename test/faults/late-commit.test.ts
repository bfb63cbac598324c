import { setTimeout as sleep } from 'node:timers/promises';
import { z } from '@hono/zod-openapi';
import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { endpoint } from '../../src/api/shared/index.ts';
import { useCase } from '../../src/application/shared/index.ts';
import { Unavailable } from '../../src/application/shared/thrown.ts';
import { within } from '../../src/infrastructure/platform/deadline.ts';
import { feature } from '../../src/platform/feature.ts';
import { migrateAll } from '../../src/platform/storage.ts';
import { boot } from '../support/boot.ts';
import { holdOpen, sql } from '../support/database.ts';
import { quietLogger, times } from '../support/matrix.ts';
import { openRawAt } from '../support/raw-store.ts';
import { startPgBouncer } from './pgbouncer.ts';

const TABLES = `
  create table counters as select generate_series(0, 1) as id;
  create table entries (id int);
  create table claims (id int unique deferrable initially deferred)`;

async function startDatabase(poolSize) {
  let direct;
  const url = await startPgBouncer(async (server) => {
    await migrateAll((direct = server), quietLogger);
    await sql(direct, TABLES);
  }, poolSize);

  /** Makes others wait for this long. */
  async function hold(at, text, ms) {
    const release = await holdOpen(at, text);
    void sleep(ms).then(release);
  }
  const fillPooler = (ms) => Promise.all(times(poolSize, () => hold(url, 'select', ms)));

  /** What is stored once no transaction is left that could still commit. */
  async function stored(table) {
    const open = `select from pg_stat_activity
      where backend_type = 'client backend' and xact_start is not null and pid <> pg_backend_pid()`;
    await expect.poll(() => sql(direct, open)).toEqual([]);
    return sql(direct, `select id from ${table} order by 1`);
  }
  return { url, hold: (text, ms) => hold(direct, text, ms), fillPooler, stored };
}

const addEntry = (serializable) =>
  endpoint({
    id: `addEntry${serializable}`,
    method: 'post',
    path: `/entries/${serializable}`,
    serializable,
    tag: { name: 'Entries', description: 'For tests.' },
    summary: 'Add an entry',
    description: 'Locks a row, and then writes to another table.',
    body: z.object({ id: z.int() }),
    input: ({ body }) => body.id,
    useCase: useCase(async function* (id, { store: { testSql } }) {
      await testSql.query('select from counters where id = $1 for update', [id]);
      await testSql.deferred.query('insert into entries values ($1)', [id]);
    }),
    errors: [],
    warnings: [],
    response: 'no content',
  });

test('a write that waits for the pooler, a row and a table does not commit after its 503', async () => {
  const { url, hold, fillPooler, stored } = await startDatabase(2);
  const routes = [addEntry(false), addEntry(true)];
  const { user } = await boot('postgres', {
    features: [feature({ postgres: (testSql) => ({ testSql }), memory: () => ({}), routes })],
    env: { DATABASE_URL: url, DATABASE_POOLER: 'true', RUN_JOBS: 'false' },
  });
  const writeBoth = async () =>
    (
      await Promise.all([false, true].map((is) => user.post(`entries/${is}`, { id: Number(is) })))
    ).map(({ status }) => status);
  expect(await writeBoth()).toEqual([204, 204]);

  // No single wait reaches its own limit. Together they pass that of the write.
  await hold('select from counters for update', 5500);
  await hold('lock table entries', 10_400);
  await fillPooler(3000);
  expect(await writeBoth()).toEqual([503, 503]);
  expect(await stored('entries')).toHaveLength(2);
});

const pause = (ms) => `select pg_sleep(${ms / 1000})`;

/** Each takes about as long as it is told, besides its wait for the pooler. */
const ways = {
  'only deferred statements': ({ deferred }, ms) => deferred.query(pause(ms)),
  async 'a quick first statement'({ query, deferred }, ms) {
    await query('select');
    await deferred.query(pause(ms));
  },
  async 'a slow first statement'({ query, deferred }, ms) {
    await query(pause(1200));
    await deferred.query(pause(ms - 1200));
  },
  async 'a conflict'({ query, deferred }, ms, attempt) {
    await query(attempt === 1 ? 'do $$ begin raise serialization_failure; end $$' : 'select');
    await deferred.query(pause(ms));
  },
  'a constraint that is checked at the end': ({ query }, ms) =>
    query('insert into claims values ($1)', [ms]),
};

test('however a transaction spends its time, it commits if that is within the limit, and only then', async () => {
  const [POOLER_MS, LIMIT_MS, IN_TIME, LATE] = [700, 3000, 1300, 2600];
  const cases = Object.keys(ways).flatMap((way) => [IN_TIME, LATE].map((ms) => ({ way, ms })));
  const { url, hold, fillPooler, stored } = await startDatabase(cases.length);
  const { store } = openRawAt({ url, poolSize: cases.length, pooler: true });
  await Promise.all(cases.map(() => store.ping()));

  function write({ way, ms }, id) {
    let attempts = 0;
    async function work(session) {
      await session.deferred.query('insert into entries values ($1)', [id]);
      return ok(await ways[way](session, ms, ++attempts));
    }
    const options = { serializable: way === 'a conflict' };
    return within(LIMIT_MS, (timeLeft) => store.transaction(work, timeLeft, options));
  }

  await fillPooler(POOLER_MS);
  for (const ms of [IN_TIME, LATE])
    await hold(`insert into claims values (${ms}); delete from claims`, POOLER_MS + ms);
  const ends = await Promise.allSettled(cases.map(write));
  const ids = (await stored('entries')).map(({ id }) => id);
  expect(
    cases.map((one, id) => ({
      ...one,
      is503: ends[id].reason instanceof Unavailable,
      isStored: ids.includes(id),
    })),
  ).toEqual(cases.map((one) => ({ ...one, is503: one.ms === LATE, isStored: one.ms === IN_TIME })));
});
