import { fill } from './data.ts';
import { printTable, whole } from './figures.ts';
import { load } from './load.ts';
import { asInstalled, type Rig } from './rig.ts';
import { workloadsOn } from './workloads.ts';

/** Five minutes of every workload in turn, with the most memory seen in each minute. */
export async function soak(rig: Rig): Promise<void> {
  const database = await rig.createDatabase();
  await fill(database.client, 100_000);
  const { workloads, reset } = await workloadsOn(database.client);
  const server = await rig.start('service', database, asInstalled);

  const minutes = [];
  for (let minute = 1; minute <= 5; minute++) {
    let [most, requests] = [0, 0];
    const watch = setInterval(() => (most = Math.max(most, server.residentMb())), 1000);
    for (const workload of workloads) {
      requests += (await load(server.port, rig.tokens.agent, workload, 60 / workloads.length))
        .latencies.length;
    }
    clearInterval(watch);
    minutes.push([String(minute), whole(requests), `${whole(most)} MB`]);
    await reset();
  }
  await server.stop();
  printTable('Resident memory under load', [['minute', 'requests', 'most memory'], ...minutes]);
}
