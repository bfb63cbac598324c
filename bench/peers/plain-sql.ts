import type pg from 'pg';
import {
  duplicateWarnings,
  moved,
  newRow,
  notFound,
  present,
  presentPage,
  records,
  type Caller,
  type Draft,
  type Row,
} from './desk.ts';
import { pool } from './environment.ts';
import { boss, queue } from './queue.ts';
import { transaction } from './transaction.ts';

// The desk on plain pg, with every statement prepared. Fastify and the floor use it.

const SELECT = `select id, number, title, description, priority, status, tags, requester_id as "requesterId",
  requester_name as "requesterName", requester_wrote_last as "requesterWroteLast",
  assignee_id as "assigneeId", assignee_name as "assigneeName", due_at as "dueAt",
  created_at as "createdAt", updated_at as "updatedAt", resolved_at as "resolvedAt", version from tickets`;

const statements = {
  find: `${SELECT} where id = $1`,
  lock: `${SELECT} where id = $1 for no key update`,
  list: `${SELECT} order by created_at desc, number desc limit 26`,
  duplicate: `select id, number from tickets
    where coalesce(nullif(split_part(search_text, 'X', 3), ''), title_key) = $1 and status in ('open', 'in_progress', 'waiting') order by id limit 1`,
  insert: `insert into tickets (id, title, description, priority, tags, requester_id, requester_name, title_key, tag_keys,
    search_text, created_at, updated_at, status, version) values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $11, 'open', 1) returning number`,
  move: 'update tickets set status = $2, updated_at = $3, version = $4 where id = $1',
  history:
    'insert into ticket_events (id, ticket_id, internal, type, actor_id, actor_name, at, changes) values ($1, $2, false, $3, $4, $5, $6, $7)',
};

async function run(
  on: pg.Pool | pg.PoolClient,
  name: keyof typeof statements,
  ...values: unknown[]
): Promise<Row[]> {
  return (await on.query<Row>({ name, text: statements[name], values })).rows;
}

async function record(
  client: pg.PoolClient,
  { entry, job }: ReturnType<typeof records>,
): Promise<void> {
  const { id, ticketId, type, actorId, actorName, at, changes } = entry;
  await run(client, 'history', id, ticketId, type, actorId, actorName, at, JSON.stringify(changes));
  await boss.insert(queue, [{ data: job }], {
    db: { executeSql: (text, values) => client.query({ name: 'queue', text, values }) },
  });
}

export async function readTicket(id: string): Promise<object> {
  const [row] = await run(pool, 'find', id);
  if (!row) throw notFound();
  return present(row);
}

export const listTickets = async (): Promise<object> => presentPage(await run(pool, 'list'));

export function createTicket(draft: Draft, caller: Caller): Promise<object> {
  const row = newRow(draft, caller);
  const { id, title, description, priority, tags, titleKey, tagKeys, searchText, createdAt } = row;
  return transaction(async (client) => {
    const warnings = duplicateWarnings((await run(client, 'duplicate', titleKey))[0]);
    const values = [
      id,
      title,
      description,
      priority,
      JSON.stringify(tags),
      caller.sub,
      caller.name,
      titleKey,
      tagKeys,
      searchText,
      createdAt,
    ];
    const created = { ...row, number: (await run(client, 'insert', ...values))[0]?.number ?? 0 };
    await record(client, records(undefined, created, caller, warnings));
    return present(created, warnings);
  });
}

export function moveTicket(id: string, command: string, caller: Caller): Promise<object> {
  return transaction(async (client) => {
    const [before] = await run(client, 'lock', id);
    const after = moved(before, command);
    await run(client, 'move', id, after.status, after.updatedAt, after.version);
    await record(client, records(before, after, caller));
    return present(after);
  });
}
