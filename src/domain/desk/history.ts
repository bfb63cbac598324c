import type { Checked, Person } from '../shared/index.ts';
import type { CommentId } from './comment.ts';
import type { Ticket, TicketId } from './ticket.ts';

export const eventTypes = [
  'ticket.created',
  'ticket.updated',
  'ticket.status_changed',
  'ticket.assigned',
  'ticket.commented',
] as const;
export type EventType = (typeof eventTypes)[number];

export const trackedFields = [
  'title',
  'description',
  'priority',
  'tags',
  'dueAt',
  'status',
  'assignee',
] as const;
type TrackedField = (typeof trackedFields)[number];

type Value = string | readonly string[] | Person | null;

export interface Change {
  readonly field: TrackedField;
  readonly from: Value;
  readonly to: Value;
}

/** One entry of a ticket's history. */
export interface TicketEvent {
  readonly id: Checked<'TicketEventId'>;
  readonly ticketId: TicketId;
  readonly type: EventType;
  readonly actor: Person;
  readonly at: Date;
  readonly changes: readonly Change[];
  readonly commentId: CommentId | null;
  /** Hidden from requesters. */
  readonly internal: boolean;
}

function valueOf(ticket: Ticket | undefined, field: TrackedField): Value {
  const value = ticket?.[field] ?? null;
  return value instanceof Date ? value.toISOString() : value;
}

/** With no `before`, this lists the values that a new ticket starts with. */
export function changesBetween(before: Ticket | undefined, after: Ticket): Change[] {
  return trackedFields
    .map((field) => ({ field, from: valueOf(before, field), to: valueOf(after, field) }))
    .filter(({ from, to }) => from !== to && JSON.stringify(from) !== JSON.stringify(to));
}
