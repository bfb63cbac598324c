import { setTimeout as sleep } from 'node:timers/promises';
import { fill } from './data.ts';
import { printTable } from './figures.ts';
import type { Rig } from './rig.ts';

const TICKETS = 100_000;
const OPEN_TRANSACTIONS = `select from pg_stat_activity
  where datname = current_database() and state = 'idle in transaction'`;

/** The first export of a new process, to a reader that pauses after each megabyte. */
export async function exportAll(rig: Rig): Promise<void> {
  const database = await rig.createDatabase();
  await fill(database.client, TICKETS);
  const server = await rig.start('service', database);
  const [before, startedAt] = [server.residentMb(), performance.now()];
  const { body } = await fetch(`http://127.0.0.1:${server.port}/api/v1/tickets/export`, {
    headers: { authorization: `Bearer ${rig.tokens.agent}` },
  });

  let [lines, unsampled, most, transactions] = [0, 0, before, 0];
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    lines += Buffer.from(chunk).toString().split('\n').length - 1;
    unsampled += chunk.length;
    if (unsampled < 2 ** 20) continue;
    unsampled = 0;
    await sleep(50);
    most = Math.max(most, server.residentMb());
    transactions += (await database.client.query(OPEN_TRANSACTIONS)).rowCount ?? 0;
  }
  const seconds = (performance.now() - startedAt) / 1000;
  await server.stop();
  if (lines !== TICKETS + 1) throw new Error(`The export had ${lines} lines`);
  printTable('An export of 100,000 tickets', [
    ['seconds', 'resident MB before', 'at most', 'open transactions seen'],
    [seconds.toFixed(1), before.toFixed(0), most.toFixed(0), String(transactions)],
  ]);
}
