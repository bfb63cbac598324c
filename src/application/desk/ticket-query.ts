import { keyOf, priorities, type Priority, type Tag } from '../../domain/desk/ticket-fields.ts';
import type { Status, Ticket } from '../../domain/desk/ticket.ts';
import type { UserId } from '../../domain/shared/index.ts';
import type { TextSearch } from './text-search.ts';

/** A ticket must meet every condition that is given, and any one value of a list. */
export interface TicketFilter {
  readonly requesterId?: UserId;
  /** Null asks for tickets without an assignee. */
  readonly assigneeId?: UserId | null;
  readonly statuses?: readonly Status[];
  readonly priorities?: readonly Priority[];
  readonly tags?: readonly Tag[];
  readonly overdue?: { readonly is: boolean; readonly at: Date };
  readonly awaitingReply?: boolean;
  readonly number?: number;
  readonly text?: TextSearch;
}

export const sortFields = ['createdAt', 'updatedAt', 'dueAt', 'priority', 'title'] as const;
export type SortField = (typeof sortFields)[number];

/** Ties go by number, so the order is total, and descending is its exact reverse. */
export interface TicketOrder {
  readonly field: SortField;
  readonly descending: boolean;
}

export type TicketPosition = readonly [value: string | number, number: number];

/** Where a ticket with no due date sorts: after every date that can be stored. */
export const NEVER_DUE = Date.UTC(10_000, 0);

const sortValues: Record<SortField, (ticket: Ticket) => string | number> = {
  createdAt: (ticket) => ticket.createdAt.getTime(),
  updatedAt: (ticket) => ticket.updatedAt.getTime(),
  dueAt: (ticket) => ticket.dueAt?.getTime() ?? NEVER_DUE,
  priority: (ticket) => priorities.indexOf(ticket.priority),
  title: (ticket) => keyOf(ticket.title),
};

export function positionOf(ticket: Ticket, field: SortField): TicketPosition {
  return [sortValues[field](ticket), ticket.number];
}
