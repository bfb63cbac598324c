import type { Effort } from './compare.ts';
import { median, printTable, spread, whole } from './figures.ts';
import { asInstalled, names, type Rig } from './rig.ts';

export async function startUp(rig: Rig, { rounds }: Effort): Promise<void> {
  const database = await rig.createDatabase();
  const times = names.map((name) => ({ name, ms: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { name, ms } of times) {
      const server = await rig.start(name, database, asInstalled);
      ms.push(server.startMs);
      await server.stop();
    }
  }
  const ours = median(times[0]?.ms ?? []);
  printTable('From start to ready', [
    ['server', 'ms', 'The service against it'],
    ...times.map(({ name, ms }) => [
      name,
      `${whole(median(ms))} ${spread(ms)}`,
      (ours / median(ms)).toFixed(2),
    ]),
  ]);
}
