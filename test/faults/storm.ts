import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { sql } from '../support/database.ts';
import { startIssuer } from '../support/issuer.ts';
import { applyMigrations } from '../support/migrations.ts';
import { accept, refuse, startReceiver, webhookEnv } from '../support/receiver.ts'; // webhooks
import { startTemporaryPostgres } from '../support/servers.ts';
import { openClients } from './clients.ts';
import { startFleet } from './fleet.ts';

export const WRITES = 10_000;

/** One of each kind of step, on tables that every write uses. */
const migrations = [
  'alter table idempotency_keys alter column fingerprint type varchar(500)',
  'alter table tickets alter column version type bigint', // sample
  `alter type notice_kind add value 'storm';
   alter table notices add column storm_length integer;
   --> rewrite measure
   create index concurrently storm_by_length on notices (storm_length) where kind <> 'storm'`,
];
const measure = {
  table: 'notices',
  key: 'id',
  reads: ['detail'],
  change: ({ detail }) => ({ storm_length: detail.length }),
};

const CUT_CONNECTIONS = `select pg_terminate_backend(pid) from pg_stat_activity
  where backend_type = 'client backend' and pid <> pg_backend_pid()`;

/**
 * Two processes on one database take writes through a release, and then while everything around
 * them fails. Gives the acknowledged answers, by the number of the write.
 */
export async function writeThroughStorm(write) {
  const postgres = await startTemporaryPostgres();
  onTestFinished(postgres.remove);
  const issuer = await startIssuer();
  const receiver = await startReceiver(); // webhooks
  const env = {
    ...issuer.env,
    ...webhookEnv(receiver), // webhooks
    NODE_ENV: 'production',
    HOST: '127.0.0.1',
    DATABASE_URL: postgres.url,
    RATE_LIMIT_PER_MINUTE: '0',
    LOG_LEVEL: 'warn',
  };
  const fleet = await startFleet(env, await issuer.token({ roles: ['admin'] }));
  const { answers, seen, writeThrough } = openClients(fleet, write);

  await writeThrough(500, () => {});
  await writeThrough(2000, () =>
    applyMigrations(postgres.url, migrations, { rewrites: { measure } }),
  );
  await writeThrough(5000, fleet.restartOneByOne);
  expect(seen, 'a release fails no request').toEqual({ written: 5000 });

  for (const total of [5300, 5600, 5900, 6200])
    await writeThrough(total, () => sql(postgres.url, CUT_CONNECTIONS));
  await writeThrough(7000, async () => {
    await postgres.stop('SIGKILL');
    await sleep(2000);
    await postgres.start();
  });
  receiver.answer = refuse; // webhooks
  await writeThrough(7500, fleet.crashOne);
  // webhooks:start
  await expect
    .poll(() => receiver.attempts.length - receiver.accepted().length)
    .toBeGreaterThan(50);
  receiver.answer = accept;
  // webhooks:end
  await writeThrough(WRITES, () => {});

  const unfinished = () => sql(postgres.url, 'select name, state from pgboss.job limit 5');
  await expect.poll(unfinished, { timeout: 120_000, interval: 500 }).toEqual([]);
  // webhooks:start
  const delivered = new Set(receiver.accepted().map(({ event }) => event.data.id));
  expect([...delivered].sort()).toEqual([...answers.values()].map(({ id }) => id).sort());
  expect(new Set(receiver.attempts.map(({ id }) => id)).size, 'one webhook-id for each event').toBe(
    WRITES,
  );
  console.log('Webhook attempts:', receiver.attempts.length);
  // webhooks:end
  expect(Object.keys(seen), 'the faults were felt').toEqual(
    expect.arrayContaining(['service.unavailable', 'no connection']),
  );
  expect(fleet.exitCodes(), 'no instance died by itself').toEqual([null, null]);
  console.log('Answers:', seen);
  return { answers, databaseUrl: postgres.url };
}
