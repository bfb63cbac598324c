import type { CommentId } from '../../domain/desk/comment.ts';
import type { Priority } from '../../domain/desk/ticket-fields.ts';
import { isAwaitingReply, isOverdue, type Status, type Ticket } from '../../domain/desk/ticket.ts';
import { toPerson } from '../../domain/shared/index.ts';

/** A ticket as other systems get it. Each field is named, so that a new field stays private. */
export interface TicketSnapshot {
  id: string;
  number: number;
  title: string;
  description: string;
  priority: Priority;
  status: Status;
  tags: string[];
  requester: { id: string; name: string };
  assignee: { id: string; name: string } | null;
  dueAt: string | null;
  overdue: boolean;
  awaitingReply: boolean;
  createdAt: string;
  updatedAt: string;
  resolvedAt: string | null;
  version: number;
}

/** The `data` of the desk's events. Only `ticket.commented` has a `commentId`. */
export type TicketEventData = TicketSnapshot & { commentId?: CommentId };

export function snapshotOf(ticket: Ticket, now: Date): TicketSnapshot {
  return {
    id: ticket.id,
    number: ticket.number,
    title: ticket.title,
    description: ticket.description,
    priority: ticket.priority,
    status: ticket.status,
    tags: [...ticket.tags],
    requester: toPerson(ticket.requester),
    assignee: ticket.assignee && toPerson(ticket.assignee),
    dueAt: ticket.dueAt?.toISOString() ?? null,
    overdue: isOverdue(ticket, now),
    awaitingReply: isAwaitingReply(ticket),
    createdAt: ticket.createdAt.toISOString(),
    updatedAt: ticket.updatedAt.toISOString(),
    resolvedAt: ticket.resolvedAt?.toISOString() ?? null,
    version: ticket.version,
  };
}
