import { randomUUID } from 'node:crypto';
import { v7 as uuidV7 } from 'uuid';
import { HttpError } from './problems.ts';

// The desk's rules and bodies, as a team would write them by hand. All three peers use them.

export interface Row {
  id: string;
  number: number;
  title: string;
  description: string;
  priority: string;
  status: string;
  tags: string[];
  requesterId: string;
  requesterName: string;
  requesterWroteLast: boolean;
  assigneeId: string | null;
  assigneeName: string | null;
  dueAt: Date | null;
  createdAt: Date;
  updatedAt: Date;
  resolvedAt: Date | null;
  version: number;
}

export interface Draft {
  title: string;
  description?: string;
  priority?: string;
  tags?: string[];
}

export interface Caller {
  sub: string;
  name: string;
}

export const priorities = ['low', 'medium', 'high', 'critical'] as const;
export const unresolved = ['open', 'in_progress', 'waiting'];

export const moves: Record<string, { from: string[]; to: string; needsNote?: true }> = {
  start: { from: ['open', 'waiting'], to: 'in_progress' },
  wait: { from: ['open', 'in_progress'], to: 'waiting' },
  resolve: { from: unresolved, to: 'resolved' },
  reopen: { from: ['resolved'], to: 'open' },
  close: { from: ['resolved'], to: 'closed' },
  dismiss: { from: ['open'], to: 'closed', needsNote: true },
};
const moveList = Object.entries(moves);

export const notFound = (): HttpError =>
  new HttpError(404, 'ticket.not_found', 'No ticket has this id.');

function snapshot(row: Row): object {
  return {
    id: row.id,
    number: row.number,
    title: row.title,
    description: row.description,
    priority: row.priority,
    status: row.status,
    tags: row.tags,
    requester: { id: row.requesterId, name: row.requesterName },
    assignee: row.assigneeId ? { id: row.assigneeId, name: row.assigneeName } : null,
    dueAt: row.dueAt?.toISOString() ?? null,
    overdue:
      row.dueAt !== null && row.dueAt.getTime() < Date.now() && unresolved.includes(row.status),
    awaitingReply: row.requesterWroteLast && row.status !== 'closed',
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
    resolvedAt: row.resolvedAt?.toISOString() ?? null,
    version: row.version,
  };
}

export function present(row: Row, warnings?: object[]): object {
  const href = `/api/v1/tickets/${row.id}`;
  const actions: object[] = [];
  for (const [name, { from, to, needsNote }] of moveList) {
    if (from.includes(row.status))
      actions.push({ name, method: 'POST', href: `${href}/${name}`, to, needsNote });
  }
  if (row.status !== 'closed') {
    actions.push(
      { name: 'edit', method: 'PATCH', href },
      { name: 'assign', method: 'POST', href: `${href}/assign` },
    );
  }
  actions.push({ name: 'comment', method: 'POST', href: `${href}/comments` });
  return Object.assign(snapshot(row), { actions, warnings });
}

export function presentPage(rows: Row[]): object {
  const last = rows[25] && rows[24];
  const position = last && JSON.stringify(['-createdAt', last.createdAt.getTime(), last.number]);
  return {
    items: rows.slice(0, 25).map((row) => present(row)),
    nextCursor: position ? Buffer.from(position).toString('base64url') : null,
  };
}

export function newRow(
  { title, description = '', priority = 'medium', tags = [] }: Draft,
  { sub, name }: Caller,
) {
  const now = new Date();
  const keys = {
    titleKey: title.toLowerCase().replace(/\s+/g, ' '),
    tagKeys: tags.map((tag) => tag.toLowerCase()),
    searchText: `${title.toLowerCase()}X${description.toLowerCase()}`,
  };
  const empty = {
    assigneeId: null,
    assigneeName: null,
    dueAt: null,
    resolvedAt: null,
    requesterWroteLast: false,
  };
  return {
    id: uuidV7(),
    title,
    description,
    priority,
    tags,
    status: 'open',
    requesterId: sub,
    requesterName: name,
    createdAt: now,
    updatedAt: now,
    version: 1,
    ...empty,
    ...keys,
  };
}

export function moved(row: Row | undefined, command: string): Row {
  const move = moves[command];
  if (!row || !move) throw notFound();
  if (!move.from.includes(row.status))
    throw new HttpError(409, 'ticket.invalid_transition', 'Not from this status.');
  return { ...row, status: move.to, updatedAt: new Date(), version: row.version + 1 };
}

export function duplicateWarnings(
  other: { id: string; number: number } | undefined,
): object[] | undefined {
  return (
    other && [
      {
        type: 'http://localhost/problems/ticket.possible_duplicate',
        title: 'Possible duplicate',
        detail: `Ticket ${other.number} has the same title and is not resolved yet.`,
        code: 'ticket.possible_duplicate',
        severity: 'warning',
        dateTime: new Date().toISOString(),
        pointer: '#/title',
        meta: { ticketId: other.id, number: other.number },
        links: { api: `http://localhost/api/v1/tickets/${other.id}` },
      },
    ]
  );
}

/** The history entry and the queued event of a write. With no `before`, the ticket is new. */
export function records(
  before: Row | undefined,
  after: Row,
  { sub, name }: Caller,
  warnings?: object[],
) {
  const type = before ? 'ticket.status_changed' : 'ticket.created';
  const fields = before
    ? (['status'] as const)
    : (['title', 'description', 'priority', 'tags', 'status'] as const);
  const changes = fields.map((field) => ({
    field,
    from: before?.[field] ?? null,
    to: after[field],
  }));
  const correlationId = randomUUID();
  const body = JSON.stringify({
    type,
    timestamp: after.updatedAt,
    data: snapshot(after),
    correlationId,
    warnings,
  });
  return {
    entry: {
      id: uuidV7(),
      ticketId: after.id,
      internal: false,
      type,
      actorId: sub,
      actorName: name,
      at: after.updatedAt,
      changes,
    },
    job: { id: uuidV7(), type, body, attempt: 1, correlationId },
  };
}
