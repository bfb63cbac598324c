import type { Person } from '../shared/actor.ts';
import type { Checked } from '../shared/id.ts';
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

/** The ticket's next version. */
export function revise(ticket: Ticket, changes: Partial<Ticket>, now: Date): Ticket {
  return { ...ticket, ...changes, updatedAt: now, version: ticket.version + 1 };
}
