import assert from 'node:assert/strict';
import { median, percentile, printTable, spread, whole } from './figures.ts';
import { load, openConnection, type Traffic } from './load.ts';
import type { Server } from './rig.ts';

export interface Effort {
  readonly rounds: number;
  readonly seconds: number;
}

export interface Workload extends Traffic {
  readonly name: string;
  /** How many writes each request must leave. */
  readonly writes: 0 | 1;
}

export interface Contest {
  /** By name. The first is ours, and the others are its peers. */
  readonly servers: Readonly<Record<string, Server>>;
  readonly token: string;
  readonly workloads: readonly Workload[];
  /** Checks that so many writes were stored, and puts the tables back as they were. */
  readonly settle: (writes: number) => Promise<void>;
}

interface Run {
  readonly perSecond: number;
  readonly p99: number;
  readonly requests: number;
  readonly processorMs: number;
  readonly residentMb: number;
}

/** The runs of one server on one workload, round by round. */
export type Runs = (server: string, workload: string) => Run[];

/** Many writes at once are limited by the processors, and one at a time by its waits. */
export function writesOf(workloads: readonly Workload[]): Workload[] {
  const writes = workloads.filter(({ writes }) => writes);
  const alone = writes.map((one) => ({ ...one, name: `${one.name}, alone`, connections: 1 }));
  return [...writes, ...alone];
}

/** One answer, without what differs from one request or server to the next. */
async function sampleAnswer(
  port: number,
  token: string,
  { request, status, writes }: Workload,
): Promise<unknown> {
  const connection = await openConnection(port, token);
  const text = (await connection.send(request(0, 0), status)).toString();
  connection.close();
  const { code, warnings, ...body } = JSON.parse(text) as {
    code?: string;
    warnings?: { code: string }[];
  };
  if (code) return code;
  const steady = JSON.stringify({
    ...body,
    warnings: warnings?.map((warning) => warning.code),
    ...(writes && { number: 0 }),
  });
  return JSON.parse(
    writes ? steady.replace(/[0-9a-f]{8}-[0-9a-f-]{4,27}|\d{4}-[\d-]+T[\d:.]+Z/g, '') : steady,
  );
}

async function assertAgreed({ servers, token, workloads, settle }: Contest): Promise<void> {
  for (const workload of workloads) {
    const answers = [];
    for (const { port } of Object.values(servers)) {
      answers.push(await sampleAnswer(port, token, workload));
      await settle(workload.writes);
    }
    for (const answer of answers)
      assert.deepEqual(answer, answers[0], `The servers disagree on: ${workload.name}`);
  }
}

// V8 needs some thousands of writes to optimise their code.
const warmUpSeconds = ({ writes, connections }: Workload): number =>
  writes && !connections ? 8 : 3;

/** Loads each server in turn, and stops them all. Any unexpected status ends the run. */
export async function takeTurns(contest: Contest, { rounds, seconds }: Effort): Promise<Runs> {
  await assertAgreed(contest);
  const servers = Object.entries(contest.servers);
  const runs = new Map<string, Run[]>();
  const of: Runs = (server, workload) => runs.get(`${server}: ${workload}`) ?? [];
  // Round 0 warms up. The order turns, so that no server always follows the same one.
  for (let round = 0; round <= rounds; round++) {
    const first = round % servers.length;
    for (const workload of contest.workloads) {
      for (const [name, server] of [...servers.slice(first), ...servers.slice(0, first)]) {
        const length = round === 0 ? warmUpSeconds(workload) : seconds;
        const before = server.processorMs();
        const { perSecond, latencies } = await load(server.port, contest.token, workload, length);
        const run = {
          perSecond,
          p99: percentile(latencies, 0.99),
          requests: latencies.length,
          processorMs: server.processorMs() - before,
          residentMb: server.residentMb(),
        };
        if (round > 0) runs.set(`${name}: ${workload.name}`, [...of(name, workload.name), run]);
        await contest.settle(workload.writes * latencies.length);
      }
    }
    console.error(round === 0 ? 'Warmed up' : `Round ${round} of ${rounds} is done`);
  }
  await Promise.all(servers.map(([, { stop }]) => stop()));
  return of;
}

/** Round by round, so that a slow spell of the machine touches both sides. */
export const ratio = (ours: Run[], theirs: Run[]): string =>
  median(ours.map((run, round) => run.perSecond / (theirs[round]?.perSecond ?? NaN))).toFixed(2);

export function printRuns({ servers, workloads }: Contest, of: Runs): void {
  const [ours = '', ...peers] = Object.keys(servers);
  const table = (names: string[], cell: (runs: Run[], workload: string) => string): string[][] => [
    ['workload', ...names],
    ...workloads.map(({ name }) => [name, ...names.map((one) => cell(of(one, name), name))]),
  ];
  const sum = (runs: Run[], key: keyof Run): number =>
    runs.reduce((total, run) => total + run[key], 0);
  const mostMb = (server: string): number =>
    Math.max(...workloads.flatMap(({ name }) => of(server, name).map((run) => run.residentMb)));

  printTable('Requests a second (median, spread) and p99', [
    ...table([ours, ...peers], (runs) => {
      const rates = runs.map(({ perSecond }) => perSecond);
      const p99 = median(runs.map((run) => run.p99));
      return `${whole(median(rates))} ${spread(rates)}, ${p99.toFixed(1)} ms`;
    }),
    ['most resident memory', ...[ours, ...peers].map((name) => `${whole(mostMb(name))} MB`)],
  ]);
  printTable(
    `The rate of "${ours}" against each peer's`,
    table(peers, (runs, workload) => ratio(of(ours, workload), runs)),
  );
  printTable(
    "The server's processor time for a request, in µs (Linux only)",
    table([ours, ...peers], (runs) =>
      whole((1000 * sum(runs, 'processorMs')) / sum(runs, 'requests')),
    ),
  );
}
