import { fill } from './data.ts';
import { placed, type Place } from './distance.ts';
import { printTable } from './figures.ts';
import { names, type Rig } from './rig.ts';
import { printRuns, ratio, takeTurns, writesOf, type Effort } from './turns.ts';
import { assertWritten, workloadsOn } from './workloads.ts';

/** The desk and its three peers. With the database `away`, only the writes are run. */
export async function compareDesk(rig: Rig, effort: Effort, place?: Place): Promise<void> {
  const database = await rig.createDatabase();
  await fill(database.client, 100_000);
  const { workloads, reset } = await workloadsOn(database.client);
  const reached = await placed(database, place);
  const started = names.map(async (name) => [name, await rig.start(name, reached)] as const);
  const contest = {
    servers: Object.fromEntries(await Promise.all(started)),
    token: rig.tokens.agent,
    workloads: place ? writesOf(workloads) : workloads,
    async settle(writes: number) {
      await assertWritten(database.client, writes);
      if (writes) await reset();
    },
  };
  const of = await takeTurns(contest, effort);
  printRuns(contest, of);
  if (place) return;

  const pairs = [
    ['404', 'read one'],
    ['validation failure', 'read one'],
    ['create with a warning', 'create with none'],
  ] as const;
  printTable('The service against itself', [
    ['workload', 'against', 'ratio'],
    ...pairs.map(([one, other]) => [one, other, ratio(of('service', one), of('service', other))]),
  ]);
}
