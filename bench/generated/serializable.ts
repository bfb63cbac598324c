import type { Effort } from '../compare.ts';
import { median, percentile, printTable, spread, whole } from '../figures.ts';
import { load, type Traffic } from '../load.ts';
import type { Rig } from '../rig.ts';
import { fillParcels } from './data.ts';
import { generatedService } from './service.ts';

const WARM_UP_SECONDS = 8;

function workloadsOn({
  ids,
  depotId,
}: {
  ids: string[];
  depotId: string;
}): Record<string, Traffic> {
  const parcel = { depotId, weightGrams: 250, value: '19.90', fragile: false, label: 'New' };
  let count = 0;
  const edit = (id = '') =>
    ({ method: 'PATCH', path: `parcels/${id}`, body: { label: `Edit ${count++}` } }) as const;
  return {
    create: { status: 201, request: () => ({ method: 'POST', path: 'parcels', body: parcel }) },
    'edit, each its own rows': {
      status: 200,
      request: (connection, turn) => edit(ids[connection * 31 + (turn % 31)]),
    },
    'edit, all one row': { status: 200, request: () => edit(ids[0]) },
  };
}

/** What `serializable` costs. Any answer but a success ends the run. */
export async function serializable(rig: Rig, { rounds, seconds }: Effort): Promise<void> {
  const { generated, withRowLocks } = generatedService();
  const database = await rig.createDatabase(generated);
  const workloads = workloadsOn(await fillParcels(database.client, 100_000));
  const servers = [await rig.start(generated, database), await rig.start(withRowLocks, database)];

  const rows = [];
  for (const [name, traffic] of Object.entries(workloads)) {
    for (const { port } of servers) await load(port, rig.tokens.member, traffic, WARM_UP_SECONDS);
    const sides = servers.map(({ port }) => ({
      port,
      rates: [] as number[],
      p99s: [] as number[],
    }));
    for (let round = 0; round < rounds; round++) {
      for (const { port, rates, p99s } of round % 2 ? sides.toReversed() : sides) {
        const { perSecond, latencies } = await load(port, rig.tokens.member, traffic, seconds);
        rates.push(perSecond);
        p99s.push(percentile(latencies, 0.99));
      }
    }
    const [ours = [], theirs = []] = sides.map(({ rates }) => rates);
    rows.push([
      name,
      ...sides.map(
        ({ rates, p99s }) => `${whole(median(rates))} ${spread(rates)}, ${whole(median(p99s))} ms`,
      ),
      median(ours.map((rate, round) => rate / (theirs[round] ?? NaN))).toFixed(2),
    ]);
  }
  printTable('A generated feature: requests a second (median, spread) and p99', [
    ['workload', 'serializable', 'row locks', 'ratio'],
    ...rows,
  ]);
  await Promise.all(servers.map(({ stop }) => stop()));
}
