import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { tracedFetch } from '../../../src/infrastructure/shared/index.ts';
import { holdOpen, sql } from '../../support/database.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { bootWithJob } from '../../support/one-job.ts';
import { listen } from '../../support/servers.ts';

const said = (logs) => logs.filter(({ job }) => job === 'work').map(({ msg }) => msg);

onBothStores('an attempt that is out of time', (store) => {
  test('is aborted, together with the call that it makes', async () => {
    const [closed, signals] = [Promise.withResolvers(), []];
    const server = createServer((_, response) => response.on('close', closed.resolve));
    onTestFinished(() => server.close());
    const url = `http://127.0.0.1:${await listen(server)}`;
    const { queue, runDueJobs, admin, logs } = await bootWithJob(store, {
      attempts: 1,
      timeoutSeconds: 1,
      async run({ calls }, { signal }) {
        signals[Number(calls)] = signal;
        if (calls) await tracedFetch(url, { signal: AbortSignal.timeout(60_000) });
      },
    });
    expect(await admin.all('failed-jobs')).toEqual([]);
    for (const calls of [false, true]) await queue({ calls });
    await runDueJobs();
    await closed.promise;
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
    expect(said(logs).sort()).toEqual(['Job work: done', 'Job work: gave up']);
    expect(await admin.all('failed-jobs')).toMatchObject([
      { lastError: { code: 'service.unavailable' } },
    ]);
  });

  test('keeps its slot until its work has ended', async () => {
    const [held, begun] = [Promise.withResolvers(), []];
    const { queue, runDueJobs, logs } = await bootWithJob(store, {
      attempts: 1,
      concurrency: 1,
      timeoutSeconds: 0.05,
      run: (payload) => begun.push(payload) && held.promise,
    });
    await Promise.all(times(4, () => queue()));
    await runDueJobs();
    expect(begun).toHaveLength(1);
    expect(said(logs)).toEqual(['Job work: aborted, but its work goes on', 'Job work: gave up']);
    held.resolve();
    await expect.poll(() => begun).toHaveLength(4);
  });
});

test('a stop aborts what outlasts its grace, and another process has it at once, with no attempt used', async () => {
  const declared = { attempts: 1, timeoutSeconds: 3600 };
  const [signals, taken] = [[], []];
  const first = await bootWithJob('postgres', {
    ...declared,
    run: ({ heeds }, { signal }) =>
      signals.push(signal) && (heeds ? once(signal, 'abort') : new Promise(() => {})),
  });
  for (const heeds of [true, false]) await first.queue({ heeds });
  await expect.poll(() => signals).toHaveLength(2);
  await first.services.worker.stop(50);
  expect(signals.map(({ reason }) => reason.message)).toEqual(
    times(2, () => 'The service is stopping'),
  );

  const env = { DATABASE_URL: first.databaseUrl };
  const second = await bootWithJob(
    'postgres',
    { ...declared, run: ({ heeds }) => taken.push(heeds) },
    { env },
  );
  await second.runDueJobs();
  expect(taken.sort()).toEqual([false, true]);
  expect(await second.admin.all('failed-jobs')).toEqual([]);
});

test("while the queue's table is locked, jobs wait and use no attempt, on two connections", async () => {
  const [held, ran] = [Promise.withResolvers(), []];
  const { queue, databaseUrl, logs, admin } = await bootWithJob('postgres', {
    attempts: 1,
    concurrency: 2,
    timeoutSeconds: 60,
    run: ({ name }) => ran.push(name) && held.promise,
  });
  await queue({ name: 'running' });
  await expect.poll(() => ran).toHaveLength(1);
  const unlock = await holdOpen(
    databaseUrl,
    `lock table pgboss.job; insert into pgboss.job (name, data) values ('work', '{"name": "waiting"}')`,
  );
  held.resolve();

  // The server ends each wait itself, so no statement is left there to take a job later.
  const endedByServer = () =>
    logs.filter(({ err }) => /statement timeout/.test(err?.message)).map(({ msg }) => msg);
  await expect.poll(endedByServer).toContain('Jobs could not be fetched');
  await expect.poll(endedByServer).toContain('Job work: not recorded, so it may run again');
  const connections = await sql(
    databaseUrl,
    `select from pg_stat_activity where datname = current_database() and application_name like 'pgboss%'`,
  );
  expect(connections.length).toBeLessThanOrEqual(2);

  await unlock();
  await expect.poll(() => sql(databaseUrl, 'select state from pgboss.job')).toEqual([]);
  expect([ran, await admin.all('failed-jobs')]).toEqual([['running', 'waiting'], []]);
});
