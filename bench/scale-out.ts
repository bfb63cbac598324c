import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Effort } from './turns.ts';
import { fill } from './data.ts';
import { aMillisecondAway } from './distance.ts';
import { median, printTable, whole } from './figures.ts';
import { load, openConnection } from './load.ts';
import type { Database, Rig } from './rig.ts';
import { create, workloadsOn } from './workloads.ts';

const JOBS = 4000;

const row = (name: string, [one, two]: number[][]): string[] => {
  const [alone, both] = [median(one ?? []), median(two ?? [])];
  return [name, whole(alone), whole(both), (both / alone).toFixed(2)];
};

/** Each process gets 32 connections of its own. With a small pool, a process is not CPU-bound. */
async function requests(
  rig: Rig,
  near: Database,
  { rounds, seconds }: Effort,
): Promise<string[][]> {
  const { workloads, reset } = await workloadsOn(near.client);
  const far = { ...near, url: (await aMillisecondAway(near.url)).url };
  const cases = [
    ['read one', 'read one', near, '10'],
    ['create', 'create with none', near, '10'],
    ['create, 1 ms away, pool of 1', 'create with none', far, '1'],
  ] as const;
  const rows = [];
  for (const [title, name, database, DATABASE_POOL_SIZE] of cases) {
    const workload = workloads.find((one) => one.name === name);
    assert.ok(workload);
    const start = () => rig.start('service', database, { DATABASE_POOL_SIZE });
    const servers = [await start(), await start()];
    const rates: number[][] = [[], []];
    for (let round = 0; round <= rounds; round++) {
      for (const count of [2, 1]) {
        const loads = servers
          .slice(0, count)
          .map(({ port }) => load(port, rig.tokens.agent, workload, seconds));
        const total = (await Promise.all(loads)).reduce((sum, { perSecond }) => sum + perSecond, 0);
        if (round > 0) rates[count - 1]?.push(total);
        await reset();
      }
    }
    await Promise.all(servers.map(({ stop }) => stop()));
    rows.push(row(title, rates));
  }
  return rows;
}

/** Webhook deliveries a second, over the middle half of a backlog. Each must arrive once. */
async function deliver(rig: Rig, workers: number, answerMs: number): Promise<number> {
  const arrivals: { id: unknown; at: number }[] = [];
  const receiver = createServer((request, response) => {
    arrivals.push({ id: request.resume().headers['webhook-id'], at: performance.now() });
    setTimeout(() => response.end(), answerMs);
  }).listen(0, '127.0.0.1');
  await once(receiver, 'listening');
  const WEBHOOK_URLS = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;

  const database = await rig.createDatabase();
  const api = await rig.start('service', database, { WEBHOOK_URLS });
  const connection = await openConnection(api.port, rig.tokens.agent);
  const items = Array.from({ length: 100 }, (_, index) => create(`Ticket ${index}`).body);
  for (let sent = 0; sent < JOBS; sent += items.length)
    await connection.send({ method: 'POST', path: 'tickets/bulk', body: { items } }, 200);
  connection.close();
  await api.stop();

  const running = await Promise.all(
    Array.from({ length: workers }, () =>
      rig.start('service', database, { WEBHOOK_URLS, WEBHOOK_WORKER: 'true' }),
    ),
  );
  for (let waited = 0; arrivals.length < JOBS && waited < 1200; waited++) await sleep(100);
  await Promise.all(running.map(({ stop }) => stop()));
  receiver.close().closeAllConnections();
  assert.deepEqual([arrivals.length, new Set(arrivals.map(({ id }) => id)).size], [JOBS, JOBS]);
  const ms = (arrivals[JOBS * 0.75]?.at ?? NaN) - (arrivals[JOBS * 0.25]?.at ?? NaN);
  return ((JOBS / 2) * 1000) / ms;
}

export async function scaleOut(rig: Rig, effort: Effort): Promise<void> {
  const database = await rig.createDatabase();
  await fill(database.client, 100_000);
  const rows = await requests(rig, database, effort);
  for (const answerMs of [0, 100]) {
    const rates = [[await deliver(rig, 1, answerMs)], [await deliver(rig, 2, answerMs)]];
    rows.push(row(`jobs, to a receiver that takes ${answerMs} ms`, rates));
  }
  printTable('A second, on one database', [['work', 'one process', 'two', 'ratio'], ...rows]);
}
