import assert from 'node:assert/strict';
import { fill } from './data.ts';
import { aMillisecondAway } from './distance.ts';
import { median, percentile, printTable, spread, whole } from './figures.ts';
import { load } from './load.ts';
import { names, type Name, type Rig } from './rig.ts';
import { assertWritten, sampleAnswer, workloadsOn, type Workload } from './workloads.ts';

export interface Effort {
  readonly rounds: number;
  readonly seconds: number;
}

interface Run {
  readonly name: Name;
  readonly workload: string;
  readonly perSecond: number;
  readonly p99: number;
  readonly residentMb: number;
}

// V8 needs some thousands of writes to optimise their code.
const warmUpSeconds = ({ writes, connections }: Workload): number =>
  writes && !connections ? 10 : 3;

function print(runs: readonly Run[]): void {
  const workloads = [...new Set(runs.map(({ workload }) => workload))];
  const of = (name: Name, workload: string): Run[] =>
    runs.filter((run) => run.name === name && run.workload === workload);
  const rates = (name: Name, workload: string): number[] =>
    of(name, workload).map(({ perSecond }) => perSecond);
  // Round by round, so that a slow spell of the machine touches both sides.
  const ratio = (ours: number[], theirs: number[]): string =>
    median(ours.map((rate, round) => rate / (theirs[round] ?? NaN))).toFixed(2);
  const cell = (name: Name, workload: string): string =>
    `${whole(median(rates(name, workload)))} ${spread(rates(name, workload))}, ${median(of(name, workload).map(({ p99 }) => p99)).toFixed(1)} ms`;

  printTable('Requests a second (median, spread) and p99', [
    ['workload', ...names],
    ...workloads.map((workload) => [workload, ...names.map((name) => cell(name, workload))]),
    [
      'most resident memory',
      ...names.map(
        (name) =>
          `${whole(Math.max(...runs.filter((run) => run.name === name).map((run) => run.residentMb)))} MB`,
      ),
    ],
  ]);
  const peers = names.slice(1);
  printTable('The service against each peer', [
    ['workload', ...peers],
    ...workloads.map((workload) => [
      workload,
      ...peers.map((peer) => ratio(rates('service', workload), rates(peer, workload))),
    ]),
  ]);
  const pairs = [
    ['404', 'read one'],
    ['validation failure', 'read one'],
    ['create with a warning', 'create with none'],
  ] as const;
  printTable('The service against itself', [
    ['workload', 'against', 'ratio'],
    ...pairs
      .filter(([one]) => workloads.includes(one))
      .map(([one, other]) => [one, other, ratio(rates('service', one), rates('service', other))]),
  ]);
}

/** Many writes at once are limited by the processors, and one at a time by its waits. */
function writesOf(workloads: readonly Workload[]): Workload[] {
  const writes = workloads.filter(({ writes }) => writes);
  const alone = writes.map((one) => ({ ...one, name: `${one.name}, alone`, connections: 1 }));
  return [...writes, ...alone];
}

/** With the database `away`, only the writes are run. */
export async function compare(
  rig: Rig,
  { rounds, seconds }: Effort,
  place?: 'away',
): Promise<void> {
  const database = await rig.createDatabase();
  await fill(database.client, 100_000);
  const { workloads: all, reset } = await workloadsOn(database.client);
  const workloads = place ? writesOf(all) : all;
  const away = place && (await aMillisecondAway(database.url));
  console.log(`\nPostgres is ${away ? `${away.tripMs.toFixed(1)} ms away` : 'on loopback'}`);
  const servers = await Promise.all(
    names.map(async (name) => ({ name, ...(await rig.start(name, { ...database, ...away })) })),
  );

  for (const workload of workloads) {
    const answers = [];
    for (const { port } of servers) {
      answers.push(await sampleAnswer(port, rig.tokens.agent, workload));
      if (workload.writes) await reset();
    }
    for (const answer of answers)
      assert.deepEqual(answer, answers[0], `The servers disagree on: ${workload.name}`);
  }

  const runs: Run[] = [];
  // Round 0 warms up. The order turns, so that no server always follows the same one.
  for (let round = 0; round <= rounds; round++) {
    const order = [
      ...servers.slice(round % servers.length),
      ...servers.slice(0, round % servers.length),
    ];
    for (const workload of workloads) {
      for (const { name, port, residentMb } of order) {
        const length = round === 0 ? warmUpSeconds(workload) : seconds;
        const { perSecond, latencies } = await load(port, rig.tokens.agent, workload, length);
        if (round > 0)
          runs.push({
            name,
            workload: workload.name,
            perSecond,
            p99: percentile(latencies, 0.99),
            residentMb: residentMb(),
          });
        await assertWritten(database.client, workload.writes * latencies.length);
        if (workload.writes) await reset();
      }
    }
    console.error(round === 0 ? 'Warmed up' : `Round ${round} of ${rounds} is done`);
  }
  await Promise.all(servers.map(({ stop }) => stop()));
  print(runs);
}
