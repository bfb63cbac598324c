import { expect, test } from 'vitest';
import { createMigratedDatabase } from '../../support/database.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { times } from '../../support/index.ts';
import { startProxy } from '../../support/proxy.ts';
import { startReceiver, webhookEnv } from '../../support/receiver.ts';

/** Counts how often a request's transaction waits for Postgres, as the network sees it. */
async function bootCounting(env) {
  const proxy = await startProxy(await createMigratedDatabase());
  const desk = await bootDesk('postgres', {
    env: {
      ...webhookEnv(await startReceiver()),
      DATABASE_URL: proxy.url,
      RUN_JOBS: 'false',
      ...env,
    },
  });
  async function waitsOf(path, body) {
    const key = crypto.randomUUID();
    proxy.roundTrips();
    const { status } = await desk.agent.post(path, body, { 'Idempotency-Key': key });
    expect(status).toBeLessThan(300);
    const trips = proxy.roundTrips().find((sent) => sent.join().includes(key));
    const commit = trips.findIndex((sent) => sent.includes('commit\0'));
    expect(commit).toBeGreaterThan(0);
    return commit + 1 - trips.findIndex((sent) => sent.includes('begin isolation'));
  }
  return { ...desk, waitsOf };
}

test.for(['false', 'true'])(
  'a write with a key and a receiver waits for Postgres a few times (DATABASE_POOLER=%s)',
  async (DATABASE_POOLER) => {
    const { waitsOf, open } = await bootCounting({ DATABASE_POOLER });
    const { path } = await open();
    const items = times(100, (index) => ({ title: `Problème ${index % 60}` }));
    expect({
      create: await waitsOf('tickets', { title: 'Can’t print' }),
      command: await waitsOf(`${path}/start`),
      comment: await waitsOf(`${path}/comments`, { body: 'On my way' }),
      bulk: await waitsOf('tickets/bulk', { items }),
    }).toEqual({ create: 4, command: 3, comment: 3, bulk: 3 });
  },
);
