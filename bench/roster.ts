import assert from 'node:assert/strict';
import { fill } from './data.ts';
import { printTable } from './figures.ts';
import { timeOf } from './load.ts';
import type { Rig } from './rig.ts';
import { assertWritten } from './workloads.ts';

const TICKETS = 10_000;

/** Removes an agent who has 10,000 unresolved tickets. Each gets a history entry and an event. */
export async function removeAgent(rig: Rig): Promise<void> {
  const database = await rig.createDatabase();
  await fill(database.client, 100_000);
  await database.client.query(`
    insert into agents values ('leaver', 'Leaver', true);
    update tickets set assignee_id = 'leaver', assignee_name = 'Leaver', status = 'open', resolved_at = null
    where number <= ${TICKETS}`);
  await database.client.query('vacuum analyze tickets');
  const server = await rig.start('service', database);
  const ms = await timeOf(async () => {
    const answer = await fetch(`http://127.0.0.1:${server.port}/api/v1/agents/leaver`, {
      method: 'DELETE',
      headers: { authorization: `Bearer ${rig.tokens.admin}` },
    });
    assert.ok(answer.ok, await answer.text());
  });
  await assertWritten(database.client, TICKETS);
  printTable('Removing an agent who has 10,000 unresolved tickets', [
    ['seconds', 'resident MB'],
    [(ms / 1000).toFixed(1), server.residentMb().toFixed(0)],
  ]);
  await server.stop();
}
