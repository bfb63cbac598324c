import { isAgent } from '../../domain/desk/access.ts';
import { afterComment, type Comment } from '../../domain/desk/comment.ts';
import { changesBetween, type EventType, type TicketEvent } from '../../domain/desk/history.ts';
import { revise, type NewTicket, type Ticket } from '../../domain/desk/ticket.ts';
import { toPerson, type Person } from '../../domain/shared/index.ts';
import type { DeskContext } from './ports.ts';
import { snapshotOf, type TicketEventData } from './ticket-snapshot.ts';

// Every change and comment goes through this file, so none can miss its history entry or its event.

type Entry = Pick<TicketEvent, 'type' | 'at'> & Partial<TicketEvent>;

async function record(ticket: Ticket, entry: Entry, context: DeskContext): Promise<void> {
  await context.store.history.add({
    id: context.newId(),
    ticketId: ticket.id,
    actor: toPerson(context.actor),
    changes: [],
    commentId: null,
    internal: false,
    ...entry,
  });
  if (entry.internal) return;
  const data: TicketEventData = snapshotOf(ticket, entry.at);
  if (entry.commentId) data.commentId = entry.commentId;
  context.publish({ type: entry.type, data });
}

export async function recordTicket(opened: NewTicket, context: DeskContext): Promise<Ticket> {
  const { tickets } = context.store;
  const ticket = await (context.dryRun ? tickets.rehearse(opened) : tickets.add(opened));
  const changes = changesBetween(undefined, ticket);
  await record(ticket, { type: 'ticket.created', at: ticket.createdAt, changes }, context);
  return ticket;
}

export async function recordChange(
  type: EventType,
  before: Ticket,
  after: Ticket,
  context: DeskContext,
): Promise<Ticket> {
  if (after === before) return before;
  await context.store.tickets.save(after);
  await record(
    after,
    { type, at: after.updatedAt, changes: changesBetween(before, after) },
    context,
  );
  return after;
}

/** `recordChange` for many tickets that get one assignee. */
export async function recordReassignment(
  tickets: readonly Ticket[],
  assignee: Person | null,
  context: DeskContext,
): Promise<void> {
  const at = context.now();
  const changed = tickets.map((before) => ({ before, after: revise(before, { assignee }, at) }));
  await context.store.tickets.saveAssignees(changed.map(({ after }) => after));
  for (const { before, after } of changed) {
    const changes = changesBetween(before, after);
    await record(after, { type: 'ticket.assigned', at, changes }, context);
  }
}

export async function recordComment(
  ticket: Ticket,
  { body, internal }: Pick<Comment, 'body' | 'internal'>,
  context: DeskContext,
): Promise<Comment> {
  const comment: Comment = {
    id: context.newId(),
    ticketId: ticket.id,
    author: toPerson(context.actor),
    byAgent: isAgent(context.actor),
    body,
    internal,
    createdAt: context.now(),
  };
  await context.store.comments.add(comment);
  const after = afterComment(ticket, comment);
  if (after !== ticket) await context.store.tickets.save(after);
  const entry = { at: comment.createdAt, commentId: comment.id, internal };
  await record(after, { type: 'ticket.commented', ...entry }, context);
  return comment;
}
