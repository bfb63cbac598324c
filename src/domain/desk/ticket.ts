import type { Checked, Person } from '../shared/index.ts';
import type { MailAddress } from './mail-address.ts';
import type { TicketFields } from './ticket-fields.ts';

export type TicketId = Checked<'TicketId'>;

export const unresolvedStatuses = ['open', 'in_progress', 'waiting'] as const;
export const statuses = [...unresolvedStatuses, 'resolved', 'closed'] as const;
export type Status = (typeof statuses)[number];

export interface Ticket extends TicketFields {
  readonly id: TicketId;
  readonly number: number;
  readonly status: Status;
  readonly requester: Person;
  /** The latest that they used on this ticket. It is for mail alone, and in no answer. */
  readonly requesterEmail: MailAddress | null;
  /** Whether the requester has sent a public comment or a file since anyone else commented. */
  readonly requesterWroteLast: boolean;
  readonly assignee: Person | null;
  readonly createdAt: Date;
  readonly updatedAt: Date;
  readonly resolvedAt: Date | null;
  readonly version: number;
}

/** A ticket before the store has given it a number. */
export type NewTicket = Omit<Ticket, 'number'>;

export const isUnresolved = ({ status }: Ticket): boolean =>
  unresolvedStatuses.some((unresolved) => unresolved === status);

export const isOverdue = (ticket: Ticket, now: Date): boolean =>
  ticket.dueAt !== null && ticket.dueAt.getTime() < now.getTime() && isUnresolved(ticket);

export const isAwaitingReply = ({ requesterWroteLast, status }: Ticket): boolean =>
  requesterWroteLast && status !== 'closed';

/** Resolved, and untouched since then. What the requester has added since must be answered first. */
export const isSettledBy = (ticket: Ticket, time: Date): boolean =>
  ticket.status === 'resolved' &&
  ticket.updatedAt <= time &&
  !(ticket.requesterWroteLast && ticket.updatedAt > (ticket.resolvedAt ?? time));

/** The ticket's next version. */
export function revise(ticket: Ticket, changes: Partial<Ticket>, now: Date): Ticket {
  return { ...ticket, ...changes, updatedAt: now, version: ticket.version + 1 };
}
