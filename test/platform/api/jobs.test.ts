import { err } from 'neverthrow';
import { expect, test } from 'vitest';
import { job } from '../../../src/application/shared/job.ts';
import { inTransaction } from '../../../src/application/shared/store.ts';
import { useCase } from '../../../src/application/shared/use-case.ts';
import { boot } from '../../support/boot.ts';
import { createMigratedDatabase, sql } from '../../support/database.ts';
import { bootErrands, down, refused, withListener, withNightly } from '../../support/errands.ts';
import { listen } from '../../support/listener.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { keepMemo, keptMemos } from '../../support/memos.ts';
import { runMain } from '../../support/program.ts';
import { freePort } from '../../support/servers.ts';

const DAY = 86_400;

onBothStores('a job', (store) => {
  test('runs by itself for a committed write, and for nothing else', async () => {
    const { user, pass, texts } = await bootErrands(store);
    await user.post('errands', { text: 'failed', fail: true });
    await user.post('errands?dryRun=true', { text: 'rehearsed' });
    await user.post('errands', { text: 'refused', stray: 1 }, { prefer: 'handling=strict' });
    for (let repeat = 0; repeat < 2; repeat++)
      await user.post('errands', { text: 'kept' }, { 'idempotency-key': 'k' });
    await expect.poll(texts).toEqual(['kept']);
    await pass(DAY);
    expect(texts()).toEqual(['kept']);
  });

  test('for later waits until its time, and keeps any text in its payload', async () => {
    const { user, pass, texts } = await bootErrands(store);
    const text = 'a\0\ud83d\\u0000';
    await user.post('errands', { text, at: new Date(Date.now() + 60 * DAY * 1000) });
    await pass(59 * DAY);
    expect(texts()).toEqual([]);
    await pass(DAY);
    expect(texts()).toEqual([text]);
  });

  test('is retried with back-off under one id, gives up, and is retried by an admin', async () => {
    const { user, admin, anonymous, other, pass, logs } = await bootErrands(store);
    other.send = () =>
      other.sent.length === 1 ? Promise.reject(new Error('Bug')) : err(down({ detail: 'Down' }));
    await user.post('errands', { text: 'a' }, { 'x-correlation-id': 'order-7' });
    const attempts = [];
    for (const seconds of [0, 40, 60, 65, 85, 1000])
      attempts.push(await pass(seconds).then(() => other.sent.length));
    expect(attempts).toEqual([1, 1, 2, 2, 3, 3]);

    const [{ jobId: id }] = other.sent;
    expect(await admin.all('failed-jobs')).toMatchObject([
      {
        id,
        queue: 'errand',
        payload: { text: 'a' },
        attempts: 3,
        lastError: { code: 'errand.down' },
        correlationId: 'order-7',
      },
    ]);
    expect(logs.filter(({ jobId }) => jobId === id)).toMatchObject([
      { level: 40, correlationId: 'order-7', code: 'service.unexpected', err: { message: 'Bug' } },
      { level: 40, attempt: 2 },
      { level: 50, attempt: 3, msg: 'Job errand: gave up' },
    ]);
    expect((await anonymous.get('/metrics')).text.split('\n')).toEqual(
      expect.arrayContaining([
        'job_duration_seconds_count{name="errand",result="failed"} 3',
        'jobs_given_up_total{name="errand"} 1',
        'job_queue_lag_seconds{queue="errand"} 0',
      ]),
    );

    other.send = () => {};
    expect((await user.post(`failed-jobs/${id}/retry`)).status).toBe(403);
    expect((await admin.post(`failed-jobs/${id}/retry`)).status).toBe(204);
    expect((await admin.post(`failed-jobs/${id}/retry`)).body.code).toBe('job.not_found');
    await pass(0);
    expect(other.sent.map(({ jobId }) => jobId)).toEqual(times(4, () => id));
    expect((await admin.get('failed-jobs?limit=999')).body.items).toEqual([]);
  });

  test('that no longer exists cannot be retried', async () => {
    const { admin, services, signIn, travel, runDueJobs } = await boot(store);
    const gone = {
      id: crypto.randomUUID(),
      queue: 'gone',
      payload: {},
      attempt: 1,
      cause: { correlationId: 'c' },
    };
    const failed = { job: gone, error: { code: 'a.b', detail: '' }, failedAt: new Date() };
    await inTransaction(services.store, ({ jobFailures }) => jobFailures.save(failed));
    expect((await admin.post(`failed-jobs/${gone.id}/retry`)).body.code).toBe('job.removed');
    expect(await admin.all('failed-jobs')).toHaveLength(1);

    travel(31 * DAY * 1000);
    await runDueJobs();
    expect(await (await signIn('admin', ['admin'])).all('failed-jobs')).toEqual([]);
  });

  test('commits its transaction with its events, and gives up at once on an error that will not pass', async () => {
    const { events, ports } = listen();
    const api = await bootErrands(store, { features: withListener, ports });
    await api.user.post('errands', { text: 'undone', record: true, failRecord: true });
    await api.user.post(
      'errands',
      { text: 'done', record: true },
      { 'x-correlation-id': 'order-7' },
    );
    await api.pass(0);
    expect((await keptMemos(api)).sort()).toEqual(['done by System', 'made', 'made']);
    expect(events).toMatchObject([{ data: { text: 'done' }, correlationId: 'order-7' }]);
    expect(await api.admin.all('failed-jobs')).toMatchObject([
      { attempts: 1, lastError: { code: refused.code } },
    ]);
  });

  test('has slots of its own, and one that hangs holds up no other', async () => {
    const { user, other, texts } = await bootErrands(store);
    const held = times(4, () => Promise.withResolvers());
    other.send = ({ text }) => held[text]?.promise;
    for (const text of ['0', '1']) await user.post('errands', { text });
    await expect.poll(texts).toHaveLength(2);
    for (const text of ['2', '2']) await user.post('errands', { text });
    await user.post('errands', { text: 'subscribed', publish: true });
    await expect.poll(() => texts().sort()).toEqual(['0', '1', 'subscribed']);

    held[1].resolve();
    await expect.poll(() => texts().sort()).toEqual(['0', '1', '2', 'subscribed']);
    for (const { resolve } of held) resolve();
    await expect.poll(texts).toHaveLength(5);
  });

  test('that has run out of time starts no call, and commits nothing', async () => {
    const [held, ended, sent] = [Promise.withResolvers(), [], []];
    const keep = useCase(async function* (_, context) {
      await keepMemo('late', context);
    });
    const late = useCase(async function* (_, { effects, transaction }) {
      await held.promise;
      ended.push(await effects.other.send().next().catch(String));
      ended.push(await transaction(keep).catch(String));
    });
    const jobs = [
      job({
        name: 'late',
        schedule: { cron: '0 0 1 1 *' },
        timeoutSeconds: 0.05,
        attempts: 1,
        useCase: late,
      }),
    ];
    const api = await boot(store, {
      features: [{ jobs: () => jobs, effects: () => ({ other: { send: () => sent.push(1) } }) }],
    });
    api.travel(366 * DAY * 1000);
    await api.runDueJobs();
    held.resolve();
    await expect
      .poll(() => ended)
      .toEqual(times(2, () => 'Unavailable: The attempt ran out of time'));
    expect([sent, await keptMemos(api)]).toEqual([[], []]);
  });

  test('on a schedule fires at its local time, and once for all the times that were missed', async () => {
    let time = '2030-01-01T18:29:59Z';
    const { other, runDueJobs } = await bootErrands(store, {
      now: () => new Date(time),
      features: withNightly,
    });
    for (time of [time, '2030-01-01T18:30:00Z', '2030-01-02T18:00:00Z', '2030-01-09T19:00:00Z'])
      await runDueJobs();
    expect(other.sent.map(({ at }) => at)).toEqual([
      '2030-01-01T18:30:00.000Z',
      '2030-01-09T18:30:00.000Z',
    ]);
  });
});

test('a schedule fires once for three instances, and catches up after a stop', async () => {
  let time = '2030-01-01T12:00:00Z';
  const options = {
    now: () => new Date(time),
    features: withNightly,
    env: { DATABASE_URL: await createMigratedDatabase() },
  };
  const instances = await Promise.all(times(3, () => bootErrands('postgres', options)));
  time = '2030-01-02T12:00:00Z';
  await Promise.all(instances.map(({ runDueJobs }) => runDueJobs()));
  await Promise.all(instances.map(({ stop }) => stop()));
  expect(instances.flatMap(({ other }) => other.sent)).toHaveLength(1);

  time = '2030-01-05T12:00:00Z';
  const later = await bootErrands('postgres', options);
  await later.runDueJobs();
  expect(later.other.sent).toMatchObject([{ at: '2030-01-04T18:30:00.000Z' }]);
  expect(await sql(later.databaseUrl, `select id from pgboss.job where name = 'nightly'`)).toEqual(
    [],
  );
});

test('a worker needs no setting but the database, and serves probes and metrics if it has a port', async () => {
  const [DATABASE_URL, WORKER_PORT] = [await createMigratedDatabase(), await freePort()];
  const workers = [
    runMain(['worker'], { DATABASE_URL }),
    runMain(['worker'], { DATABASE_URL, WORKER_PORT }),
  ];
  for (const worker of workers) await worker.prints(/Running jobs/);
  const statusOf = async (path) => (await fetch(`http://127.0.0.1:${WORKER_PORT}${path}`)).status;
  expect(await Promise.all(['/health/ready', '/metrics', '/api/v1/me'].map(statusOf))).toEqual([
    200, 200, 404,
  ]);
  for (const worker of workers) {
    expect(worker.child.kill('SIGTERM')).toBe(true);
    expect(await worker.exited).toBe(0);
  }
});

test.each([
  [[{ name: 'two words' }], /needs a name/],
  [[{ name: 'a' }, { name: 'a' }], /Two jobs are named "a"/],
  [[{ name: 'a', concurrency: 0 }], /needs whole attempts and concurrency/],
  [[{ name: 'a', schedule: { cron: 'daily' } }], /schedule of the job "a" is not valid/],
  [
    [{ name: 'a', schedule: { cron: '0 0 * * *', timeZone: 'Mars/Olympus' } }],
    /schedule of the job "a"/,
  ],
])('the jobs %j stop the start', async (declared, message) => {
  await expect(boot('memory', { features: [{ jobs: () => declared.map(job) }] })).rejects.toThrow(
    message,
  );
});
