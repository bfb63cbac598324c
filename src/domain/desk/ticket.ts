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
  /** As it was when the ticket was opened. It is for mail alone, and in no answer. */
  readonly requesterEmail: MailAddress | null;
  /** Whether the latest public comment is the requester's. */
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

/** The ticket's next version. */
export function revise(ticket: Ticket, changes: Partial<Ticket>, now: Date): Ticket {
  return { ...ticket, ...changes, updatedAt: now, version: ticket.version + 1 };
}
