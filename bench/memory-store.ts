import { randomUUID } from 'node:crypto';
import { median, printTable } from './figures.ts';
import { openConnection, timeOf } from './load.ts';
import type { Rig } from './rig.ts';
import { create } from './workloads.ts';

export async function memoryStore(rig: Rig): Promise<void> {
  const stores = [];
  for (const size of [10_000, 100_000]) {
    const server = await rig.start('service');
    const connection = await openConnection(server.port, rig.tokens.agent);
    for (let stored = 0; stored < size; stored += 100) {
      const items = Array.from({ length: 100 }, () => create(randomUUID()).body);
      await connection.send({ method: 'POST', path: 'tickets/bulk', body: { items } }, 200);
    }
    stores.push({ server, connection, ms: [] as number[] });
  }

  for (let turn = 0; turn < 2000; turn++) {
    for (const { connection, ms } of stores)
      ms.push(await timeOf(() => connection.send(create(randomUUID()), 201)));
  }
  for (const { server, connection } of stores) {
    connection.close();
    await server.stop();
  }
  const [small = NaN, large = NaN] = stores.map(({ ms }) => median(ms));
  printTable('One write to the memory store (median ms)', [
    ['at 10,000', 'at 100,000', 'ratio'],
    [small.toFixed(2), large.toFixed(2), (large / small).toFixed(2)],
  ]);
}
