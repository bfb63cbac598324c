import type pg from 'pg';
import { fill } from './data.ts';
import { median, percentile, printTable } from './figures.ts';
import { openConnection, timeOf, type Request } from './load.ts';
import type { Rig, Server } from './rig.ts';
import { create } from './workloads.ts';

/** Each sort, with the value that a cursor holds for it. */
const sorts = {
  createdAt: 'extract(epoch from created_at) * 1000',
  updatedAt: 'extract(epoch from updated_at) * 1000',
  dueAt: 'coalesce(extract(epoch from due_at) * 1000, 253402300800000)',
  priority: 'array_position(enum_range(priority), priority) - 1',
  title: 'title_key',
};
const orders = Object.keys(sorts).flatMap((field) => [field, `-${field}`]);

const OWN = "a requester's own";

/** Each filter, with the rows that it matches. */
const filters = {
  'status=open': `status = 'open'`,
  'status=closed': `status = 'closed'`,
  'status=open,waiting': `status in ('open', 'waiting')`,
  'priority=critical': `priority = 'critical'`,
  'tag=tag-3': `tag_keys && '{tag-3}'`,
  'tag=rare': `tag_keys && '{rare}'`,
  'assignee=agent-3': `assignee_id = 'agent-3'`,
  'assignee=none': 'assignee_id is null',
  'overdue=true': `due_at < now() and status < 'resolved'`,
  'overdue=false': `(due_at < now() and status < 'resolved') is not true`,
  'q=zeppelin': `search_text like '%zeppelin%'`,
  'q=c4ca4238': `search_text like '%c4ca4238%'`,
  'q=zeppelin+morning': `search_text like '%zeppelin%' and search_text like '%morning%'`,
  'q=printer+slow': `search_text like '%printer%' and search_text like '%slow%'`,
  'awaitingReply=true': `requester_wrote_last and status <> 'closed'`,
  [OWN]: `requester_id = 'requester-7'`,
};

interface Size {
  readonly client: pg.Client;
  readonly server: Server;
  readonly tokens: Rig['tokens'];
}

async function prepare(rig: Rig, count: number): Promise<Size> {
  const database = await rig.createDatabase();
  await fill(database.client, count);
  return {
    client: database.client,
    server: await rig.start('service', database),
    tokens: rig.tokens,
  };
}

/** A cursor half way through the matching rows. */
async function deepCursor({ client }: Size, order: string, where: string): Promise<string> {
  const value = sorts[order.replace('-', '') as keyof typeof sorts];
  const { rows } = await client.query<{ position: unknown[] }>(
    `select json_build_array($1::text, ${value}, number) as position from tickets where ${where}
     order by ${value}, number offset (select count(*) / 2 from tickets where ${where}) limit 1`,
    [order],
  );
  return Buffer.from(JSON.stringify(rows[0]?.position)).toString('base64url');
}

/** The times at each size. The sizes take turns, so that both meet the same noise. */
async function sample(
  sizes: Size[],
  requests: Request[],
  samples: number,
  as: 'agent' | 'requester' = 'agent',
): Promise<number[][]> {
  const times = sizes.map((): number[] => []);
  const connections = await Promise.all(
    sizes.map(({ server, tokens }) => openConnection(server.port, tokens[as])),
  );
  for (let turn = -Math.min(10, samples / 10); turn < samples; turn++) {
    for (const [index, { send }] of connections.entries()) {
      const ms = await timeOf(() => send(requests[index] ?? requests[0] ?? { path: '' }, 200));
      if (turn >= 0) times[index]?.push(ms);
    }
  }
  for (const { close } of connections) close();
  return times;
}

const p95s = (times: number[][]): number[] => times.map((ms) => percentile(ms, 0.95));
const growth = ([small = NaN, large = NaN]: number[]): string =>
  `${small.toFixed(1)} → ${large.toFixed(1)} (${(large / small).toFixed(1)}×)`;

async function timeList(
  sizes: Size[],
  filter: string,
  order: string,
  samples: number,
  deepIn?: string,
): Promise<number[]> {
  const requests = [];
  for (const size of sizes) {
    const cursor = deepIn ? await deepCursor(size, order, deepIn) : '';
    requests.push({
      path: `tickets?sort=${order}&cursor=${cursor}&${filter === OWN ? '' : filter}`,
    });
  }
  return p95s(await sample(sizes, requests, samples, filter === OWN ? 'requester' : 'agent'));
}

async function printLists(sizes: Size[]): Promise<void> {
  const cases = [
    ...orders.map((order) => ['', order, 'true'] as const),
    ...Object.entries(filters).map(([filter, where]) => [filter, '-createdAt', where] as const),
  ];
  const rows = [];
  for (const [filter, order, where] of cases) {
    rows.push([
      filter || `sort=${order}`,
      growth(await timeList(sizes, filter, order, 200)),
      growth(await timeList(sizes, filter, order, 200, where)),
    ]);
  }
  const duplicate = { ...create('Printer is slow at desk 7'), path: 'tickets?dryRun=true' };
  rows.push([
    'duplicate check (a dry run)',
    growth(p95s(await sample(sizes, [duplicate], 300))),
    '',
  ]);
  // Too short for the index, so it reads every row.
  rows.push(['q=zq (no match)', growth(await timeList(sizes, 'q=zq', '-createdAt', 20)), '']);
  printTable('p95 in ms, at 100,000 → 1,000,000 tickets', [
    ['request', 'first page', 'deep page'],
    ...rows,
  ]);
}

async function printCombinations(sizes: Size[]): Promise<void> {
  const found = [];
  for (const filter of Object.keys(filters)) {
    for (const order of orders)
      found.push({
        name: `${filter}, sort=${order}`,
        ms: await timeList(sizes, filter, order, 40),
      });
  }
  const grown = found
    .filter(({ ms: [small = 0, large = 0] }) => large > 2 * small)
    .sort((a, b) => (b.ms[1] ?? 0) - (a.ms[1] ?? 0));
  printTable(
    `Of ${found.length} pairs of a filter and a sort, ${grown.length} grow more than twofold`,
    [['first page', 'p95 in ms'], ...grown.map(({ name, ms }) => [name, growth(ms)])],
  );
}

export async function scale(rig: Rig): Promise<void> {
  const sizes = [await prepare(rig, 100_000), await prepare(rig, 1_000_000)];
  await sample(sizes, [{ path: 'tickets' }], 2000);
  await printLists(sizes);
  await printCombinations(sizes);

  const medianOf = async (path: string): Promise<number> =>
    median((await sample(sizes.slice(1), [{ path }], 200)).flat());
  const paths = ['tickets', 'summary', 'changes'];
  const medians = [];
  for (const path of paths) medians.push((await medianOf(path)).toFixed(2));
  printTable('At 1,000,000 tickets (median ms)', [paths, medians]);
  for (const { server } of sizes) await server.stop();
}
