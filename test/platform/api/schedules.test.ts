import { expect, test } from 'vitest';
import { createMigratedDatabase, sql } from '../../support/database.ts';
import { onBothStores } from '../../support/matrix.ts';
import { bootWithJob } from '../../support/one-job.ts';

const hourly = { cron: '0 * * * *' };

/** A clock that stands still, and is set to a time of one day. */
function clockAt(start) {
  let time;
  const set = (to, day = '01') => (time = new Date(`2030-01-${day}T${to}:00Z`));
  set(start);
  return { set, now: () => time };
}
const timeOf = ({ at }) => at.slice(8, 16);

onBothStores('a schedule', (store) => {
  test('that has failed for a night runs once when the cause is mended', async () => {
    const [{ set, now }, ran] = [clockAt('00:30'), []];
    let isDown = true;
    const { runDueJobs } = await bootWithJob(
      store,
      {
        schedule: hourly,
        attempts: 100,
        run: (tick) => (isDown ? Promise.reject(new Error('Down')) : ran.push(timeOf(tick))),
      },
      { now },
    );
    for (const time of ['01:00', '02:00', '02:30', '03:00', '04:00', '05:00', '05:59']) {
      isDown = time < '05:30';
      set(time);
      await runDueJobs();
    }
    expect(ran).toEqual(['01T05:00']);
  });

  test('gives up, although each new run replaces the retry of the last', async () => {
    const { set, now } = clockAt('00:30');
    const { runDueJobs, admin } = await bootWithJob(
      store,
      { schedule: hourly, attempts: 3, run: () => Promise.reject(new Error('Down')) },
      { now },
    );
    for (const time of ['01:00', '02:00', '03:00', '04:00']) {
      set(time);
      await runDueJobs();
    }
    expect(await admin.all('failed-jobs')).toMatchObject([
      { attempts: 3, payload: { at: '2030-01-01T03:00:00.000Z' } },
    ]);
  });

  test('starts no run in any process while one is at work, even past its time limit', async () => {
    const [{ set, now }, held, begun] = [clockAt('00:30'), Promise.withResolvers(), []];
    const declared = {
      schedule: hourly,
      timeoutSeconds: 0.05,
      run: (tick) => begun.push(timeOf(tick)) && held.promise,
    };
    const first = await bootWithJob(store, declared, { now });
    const env = { DATABASE_URL: first.databaseUrl };
    const all =
      store === 'memory' ? [first] : [first, await bootWithJob(store, declared, { now, env })];
    const runDue = () => Promise.all(all.map(({ runDueJobs }) => runDueJobs()));

    for (const time of ['01:00', '02:00', '03:00']) {
      set(time);
      await runDue();
    }
    // As an admin's retry is, and as the runs that an earlier release has queued.
    await first.queue({ at: '2030-01-01T00:00' });
    await runDue();
    expect(begun).toEqual(['01T01:00']);

    held.resolve();
    await expect
      .poll(() => runDue().then(() => begun.toSorted()))
      .toEqual(['01T00:00', '01T01:00', '01T03:00']);
  });
});

test.each([
  ['0 8 * * *', 'this release', [], '02T08:00'],
  ['0 6,8 * * *', 'this release', [], '02T08:00'],
  ['0 8 * * *', 'an earlier release', [], '02T08:00'],
  ['0 6 * * *', 'an earlier release', ['01T06:00'], '02T06:00'],
])('"0 6 * * *" becomes %j at 09:00, after %s stored it', async (cron, storedBy, atOnce, next) => {
  const [{ set, now }, ran] = [clockAt('05:00'), []];
  const env = { DATABASE_URL: await createMigratedDatabase() };
  const run = (tick) => ran.push(timeOf(tick));
  if (storedBy === 'this release') {
    const before = await bootWithJob(
      'postgres',
      { schedule: { cron: '0 6 * * *' }, run },
      { now, env },
    );
    await before.stop();
  } else {
    await sql(
      env.DATABASE_URL,
      `insert into platform_schedules values ('work', '2029-12-31T06:00Z')`,
    );
  }

  set('09:00');
  const { runDueJobs } = await bootWithJob('postgres', { schedule: { cron }, run }, { now, env });
  await runDueJobs();
  expect(ran.splice(0)).toEqual(atOnce);
  set('08:00', '02');
  await runDueJobs();
  expect(ran).toEqual([next]);
});
