import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { callerAt } from '../support/caller.ts';
import { contractOf } from '../support/contract.ts';
import { sql } from '../support/database.ts';
import { startIssuer } from '../support/issuer.ts';
import { times } from '../support/matrix.ts';
import { memoRoutes } from '../support/memos.ts';
import { run, servedAt } from '../support/program.ts';
import { accept, refuse, startReceiver, webhookEnv } from '../support/receiver.ts';
import { freePort, startTemporaryPostgres } from '../support/servers.ts';

export const WRITES = 2000;
const CLIENTS = 16;
const TRIES = 300;

/**
 * Two processes on one database take writes from clients that retry under idempotency keys, while
 * everything around them fails. Gives the acknowledged answers, by the number of the write.
 */
export async function writeThroughStorm(write) {
  const postgres = await startTemporaryPostgres();
  onTestFinished(postgres.remove);
  const [issuer, receiver] = [await startIssuer(), await startReceiver()];
  const env = {
    ...issuer.env,
    ...webhookEnv(receiver),
    NODE_ENV: 'production',
    HOST: '127.0.0.1',
    DATABASE_URL: postgres.url,
  };
  const ports = [await freePort(), await freePort()];
  const launch = (PORT) =>
    run(process.execPath, ['test/faults/instance.ts'], { env: { ...env, PORT } });
  const instances = ports.map(launch);
  const token = await issuer.token({ roles: ['admin'] });
  const callers = (await Promise.all(instances.map(servedAt))).map((url) =>
    callerAt(url, contractOf(memoRoutes), token),
  );

  const answers = new Map();
  const seen = {};
  async function writeUntilAcknowledged(number) {
    for (let tried = 0; tried < TRIES; tried++) {
      const response = await write(callers[(number + tried) % 2], number, {
        'idempotency-key': `write-${number}`,
      }).catch((thrown) => {
        if (thrown instanceof TypeError) return undefined; // How fetch reports a lost connection.
        throw thrown;
      });
      const outcome = response
        ? (response.body.code ??
          (response.headers['idempotency-replayed'] ? 'replayed' : 'written'))
        : 'no connection';
      seen[outcome] = (seen[outcome] ?? 0) + 1;
      if (response?.status === 201) return answers.set(number, response.body);
      expect(
        ['no connection', 'service.unavailable', 'idempotency.in_progress'],
        response?.text,
      ).toContain(outcome);
      await sleep(100);
    }
    throw new Error(`Write ${number} was never acknowledged`);
  }

  // Faults follow progress, not the clock, so that each one meets writes under way.
  const reached = (count) =>
    expect.poll(() => answers.size, { interval: 5, timeout: 120_000 }).toBeGreaterThan(count);
  async function causeFaults() {
    for (const count of [100, 200, 300, 400]) {
      await reached(count);
      await sql(
        postgres.url,
        `select pg_terminate_backend(pid) from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()`,
      );
    }
    await reached(700);
    await postgres.stop('SIGKILL');
    await sleep(2000);
    await postgres.start();
    await reached(1000);
    receiver.answer = refuse;
    await reached(1300);
    instances[0].child.kill('SIGKILL');
    await instances[0].exited;
    instances[0] = launch(ports[0]);
    await expect
      .poll(() => receiver.attempts.length - receiver.accepted().length)
      .toBeGreaterThan(50);
    receiver.answer = accept;
  }

  let next = 0;
  async function client() {
    while (next < WRITES) await writeUntilAcknowledged(next++);
  }
  await Promise.all([causeFaults(), ...times(CLIENTS, client)]);

  const delivered = () => new Set(receiver.accepted().map(({ event }) => event.data.id));
  await expect
    .poll(delivered, { timeout: 120_000, interval: 500 })
    .toEqual(new Set([...answers.values()].map(({ id }) => id)));
  expect(new Set(receiver.attempts.map(({ id }) => id)).size, 'one webhook-id for each event').toBe(
    WRITES,
  );
  expect(Object.keys(seen), 'the faults were felt').toEqual(
    expect.arrayContaining(['service.unavailable', 'no connection']),
  );
  expect(
    instances.map(({ child }) => child.exitCode),
    'no instance died by itself',
  ).toEqual([null, null]);
  console.log('Answers:', seen, 'Webhook attempts:', receiver.attempts.length);
  return { answers, databaseUrl: postgres.url };
}
