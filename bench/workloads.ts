import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { CONNECTIONS, type Traffic } from './load.ts';
import type { Workload } from './turns.ts';

const draft = {
  description: 'It began this morning, and a restart did not help.',
  priority: 'high',
  tags: ['tag-1'],
};

export const create = (title: string): ReturnType<Traffic['request']> => ({
  method: 'POST',
  path: 'tickets',
  body: { ...draft, title },
});

/** Also gives a function that puts the tables back as they were, so that every run starts alike. */
export async function workloadsOn(
  client: pg.Client,
): Promise<{ workloads: Workload[]; reset: () => Promise<void> }> {
  const { rows } = await client.query<{ id: string; title: string }>(
    `select id, title from tickets where status = 'waiting' and assignee_id is not null order by number limit 1000`,
  );
  const idAt = (index: number): string => rows[index % rows.length]?.id ?? '';
  const {
    rows: [{ last } = { last: '' }],
  } = await client.query<{ last: string }>('select max(number) as last from tickets');
  const missing = randomUUID();

  return {
    workloads: [
      {
        name: 'read one',
        status: 200,
        writes: 0,
        request: (connection, turn) => ({ path: `tickets/${idAt(connection * 31 + turn)}` }),
      },
      { name: 'list 25', status: 200, writes: 0, request: () => ({ path: 'tickets' }) },
      { name: '404', status: 404, writes: 0, request: () => ({ path: `tickets/${missing}` }) },
      { name: 'validation failure', status: 400, writes: 0, request: () => create('') },
      {
        name: 'create with a warning',
        status: 201,
        writes: 1,
        request: (connection, turn) =>
          create(rows[(connection * 31 + turn) % rows.length]?.title ?? ''),
      },
      {
        name: 'create with none',
        status: 201,
        writes: 1,
        request: () => create(`Screen flickers at desk ${randomUUID().slice(0, 13)}`),
      },
      {
        name: 'command',
        status: 200,
        writes: 1,
        request: (connection, turn) => ({
          method: 'POST',
          path: `tickets/${idAt(connection)}/${turn % 2 ? 'wait' : 'start'}`,
        }),
      },
    ],
    async reset() {
      // pg-boss's sweep locks this partition and then its parent, so truncating the parent can deadlock.
      await client.query(
        `truncate ticket_events, pgboss.job_common; delete from tickets where number > ${last}`,
      );
      const moved = rows.slice(0, CONNECTIONS).map(({ id }) => id);
      await client.query(`update tickets set status = 'waiting', version = 1 where id = any($1)`, [
        moved,
      ]);
      await client.query('vacuum (index_cleanup on) tickets');
    },
  };
}

/** Each write must leave a history entry and a queued event. */
export async function assertWritten(client: pg.Client, count: number): Promise<void> {
  const { rows } = await client.query(
    'select (select count(*) from ticket_events)::int as history, (select count(*) from pgboss.job)::int as events',
  );
  assert.deepEqual(rows, [{ history: count, events: count }]);
}
