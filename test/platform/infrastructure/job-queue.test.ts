import { getRollbackPlans } from 'pg-boss';
import { expect, test } from 'vitest';
import { job } from '../../../src/application/shared/job.ts';
import { inTransaction } from '../../../src/application/shared/store.ts';
import { dueIn } from '../../../src/infrastructure/platform/jobs/pg-boss-sql.ts';
import { migrateAll } from '../../../src/platform/storage.ts';
import { createMigratedDatabase, holdOpen, sql } from '../../support/database.ts';
import { onBothStores, openStorage, quietLogger, times } from '../../support/matrix.ts';

const jobs = [job({ name: 'work', timeoutSeconds: 1 })];
const aJob = (payload) => ({
  id: crypto.randomUUID(),
  queue: 'work',
  payload,
  attempt: 1,
  cause: { traceId: 't', correlationId: 'c' },
});

onBothStores('the job queue', (kind) => {
  test('hands each job to one taker, and again as its next attempt if that taker is lost', async () => {
    const { store, queue } = await openStorage(kind, { jobs });
    const [finished, lost] = [aJob({ n: 1 }), aJob({ n: 2 })];
    await inTransaction(store, ({ jobQueues }) => jobQueues.add([finished, lost]));
    const taken = (await Promise.all(times(4, () => queue.take('work', 1)))).flat();
    expect(taken.toSorted((a, b) => a.payload.n - b.payload.n)).toEqual([finished, lost]);

    const remove = () => inTransaction(store, ({ jobQueues }) => jobQueues.remove(finished));
    expect([await remove(), await remove()]).toEqual([true, false]);
    await expect
      .poll(() => queue.take('work', 5), { timeout: 40_000, interval: 250 })
      .toEqual([{ ...lost, attempt: 2 }]);
  });

  test('hides a job until its commit, and loses none that commits after a later one', async () => {
    const { store, queue } = await openStorage(kind, { jobs });
    const [first, second] = [aJob({}), aJob({})];
    const add = (one) => inTransaction(store, ({ jobQueues }) => jobQueues.add([one]));
    let overtaking;
    await inTransaction(store, async ({ jobQueues }) => {
      await jobQueues.add([first]);
      overtaking = add(second);
      // In memory, transactions take turns, so the second cannot overtake.
      if (kind === 'postgres') await overtaking;
      expect(await queue.take('work', 5)).toEqual(kind === 'postgres' ? [second] : []);
    });
    await overtaking;
    expect(await queue.take('work', 5)).toContainEqual(first);
  });

  test("hands over a schedule's runs one at a time", async () => {
    const scheduled = [job({ name: 'work', schedule: { cron: '0 0 * * *' } })];
    const { store, queue } = await openStorage(kind, { jobs: scheduled });
    await inTransaction(store, ({ jobQueues }) => jobQueues.add(times(8, () => aJob({}))));
    for (let left = 8; left > 0; left--) {
      const taken = (await Promise.all(times(4, () => queue.take('work', 5)))).flat();
      expect(taken).toHaveLength(1);
      await inTransaction(store, ({ jobQueues }) => jobQueues.remove(taken[0]));
    }
  });
});

test('a lease that is renewed ends 15 s from then', async () => {
  const { store, queue, url } = await openStorage('postgres', { jobs });
  await inTransaction(store, ({ jobQueues }) => jobQueues.add([aJob({})]));
  const [taken] = await queue.take('work', 1);
  await sql(url, `update pgboss.job set started_on = now() - interval '4 s'`);
  await queue.renew(taken);
  const [{ expire_seconds }] = await sql(url, 'select expire_seconds from pgboss.job');
  expect(expire_seconds).toBeGreaterThanOrEqual(19);
});

test('a poll reads no more for all the jobs that wait for next month', async () => {
  const { url, query } = await openStorage('postgres', { jobs, poolSize: 1 });
  await sql(
    url,
    `insert into pgboss.job (name, start_after)
     select 'work', now() + interval '30 days' + n * interval '1 s' from generate_series(1, 10000) as n`,
  );
  async function pagesRead() {
    await query(dueIn('work', 5)); // The first time, it also reads the catalogue.
    const { rows } = await query(`explain (analyze, buffers, format json) ${dueIn('work', 5)}`);
    const [{ Plan }] = rows[0]['QUERY PLAN'];
    return Plan['Shared Hit Blocks'] + Plan['Shared Read Blocks'];
  }
  expect(await pagesRead()).toBeLessThan(10);
  await sql(url, 'analyze pgboss.job');
  expect(await pagesRead()).toBeLessThan(10);
});

/** The schema before version 46, which builds the index that polls use. */
async function withOldSchema() {
  const url = await createMigratedDatabase();
  const [{ version }] = await sql(url, 'select version from pgboss.version');
  for (let from = version; from >= 46; from--) await sql(url, getRollbackPlans('pgboss', from));
  await sql(url, 'update pgboss.version set bam_on = null');
  return url;
}

test("migrate waits only briefly for the queue's tables, and ends when its indexes are built", async () => {
  const [url, warned] = [await withOldSchema(), []];
  const release = await holdOpen(url, 'select from pgboss.queue');
  const migrated = migrateAll(url, { ...quietLogger, warn: (_, text) => warned.push(text) });
  await expect.poll(() => warned[0]).toMatch(/Waiting for a lock/);
  await sql(url, `set lock_timeout = '2s'; select from pgboss.queue`);
  await release();
  await migrated;
  expect(await sql(url, 'select distinct status from pgboss.bam')).toEqual([
    { status: 'completed' },
  ]);
});

test('migrate fails if an index of the queue cannot be built, and names the cause', async () => {
  const url = await createMigratedDatabase();
  await sql(
    url,
    `update pgboss.version set bam_on = null;
     insert into pgboss.bam (name, version, table_name, command)
     values ('a', 1, 'job_common', 'CREATE INDEX CONCURRENTLY a ON pgboss.job_common (missing)')`,
  );
  await expect(migrateAll(url, quietLogger)).rejects.toThrow(/could not be built.*"missing"/);
});
