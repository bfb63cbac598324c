import { median, printTable } from '../figures.ts';
import { openConnection, timeOf } from '../load.ts';
import type { Rig } from '../rig.ts';
import { fillParcels } from './data.ts';
import { generatedService } from './service.ts';

const SAMPLES = 200;

/** The first page, one from the middle of the values, and one from among the nulls. */
const positions = [
  undefined,
  { weightGrams: 250, shipOn: '2027-07-01' },
  { weightGrams: 490, shipOn: null },
];

async function fill(rig: Rig, count: number) {
  const { generated } = generatedService();
  const database = await rig.createDatabase(generated);
  const rows = await fillParcels(database.client, count);
  return { ...rows, server: await rig.start(generated, database) };
}

async function connect(rig: Rig, { ids, depotId, server }: Awaited<ReturnType<typeof fill>>) {
  const { send, close } = await openConnection(server.port, rig.tokens.member);

  function pathOf(filter: string, sort: string, position?: object): string {
    const cursor = position && Buffer.from(JSON.stringify({ id: ids[0], ...position }));
    const query = [
      filter.replace('…', depotId),
      `sort=${sort}`,
      `cursor=${cursor?.toString('base64url') ?? ''}`,
    ];
    return `parcels?${query.join('&')}`;
  }
  const time = (...page: Parameters<typeof pathOf>): Promise<number> =>
    timeOf(() => send({ path: pathOf(...page) }, 200));
  return { time, stop: () => (close(), server.stop()) };
}

/** Every filter with every sort, in a table of each size. The sizes take turns. */
export async function generatedPaging(rig: Rig): Promise<void> {
  const filled = [await fill(rig, 100_000), await fill(rig, 1_000_000)] as const;
  const [small, large] = [await connect(rig, filled[0]), await connect(rig, filled[1])];
  const rows = [];
  for (const filter of ['', 'fragile=true', 'fragile=false', 'depotId=…']) {
    for (const sort of ['', 'weightGrams', '-weightGrams', 'shipOn', '-shipOn']) {
      const cells = [];
      for (const position of positions) {
        const [few, many]: [number[], number[]] = [[], []];
        for (let turn = 0; turn < SAMPLES; turn++) {
          few.push(await small.time(filter, sort, position));
          many.push(await large.time(filter, sort, position));
        }
        cells.push(
          `${median(few).toFixed(1)} → ${median(many).toFixed(1)} (${(median(many) / median(few)).toFixed(2)}×)`,
        );
      }
      rows.push([filter, sort, ...cells]);
    }
  }
  printTable('A generated list: median ms at 100,000 → 1,000,000 rows', [
    ['filter', 'sort', 'first page', 'middle', 'far'],
    ...rows,
  ]);
  await Promise.all([small.stop(), large.stop()]);
}
