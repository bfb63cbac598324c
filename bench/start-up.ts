import { median, printTable, spread, whole } from './figures.ts';
import { asInstalled, type Program, type Rig } from './rig.ts';
import type { Effort } from './turns.ts';

/** The first program is ours, and makes the database. */
export async function startUp(
  rig: Rig,
  { rounds }: Effort,
  programs: Record<string, Program>,
): Promise<void> {
  const database = await rig.createDatabase(Object.values(programs)[0]);
  const times = Object.entries(programs).map(([name, program]) => ({
    name,
    program,
    ms: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { program, ms } of times) {
      const server = await rig.start(program, database, asInstalled);
      ms.push(server.startMs);
      await server.stop();
    }
  }
  const ours = median(times[0]?.ms ?? []);
  printTable('From start to ready', [
    ['server', 'ms', 'ours against it'],
    ...times.map(({ name, ms }) => [
      name,
      `${whole(median(ms))} ${spread(ms)}`,
      (ours / median(ms)).toFixed(2),
    ]),
  ]);
}
