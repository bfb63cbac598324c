import {
  fail,
  noChange,
  succeed,
  toPerson,
  type Actor,
  type Forbidden,
  type Occurrence,
  type Outcome,
} from '../shared/index.ts';
import { agentsOnly } from './access.ts';
import { changesBetween } from './history.ts';
import { mailAddressOf } from './mail-address.ts';
import type { Description, TicketFields, Title } from './ticket-fields.ts';
import { revise, type NewTicket, type Ticket, type TicketId } from './ticket.ts';
import { dueDateInPast } from './warnings.ts';

export type Draft = Partial<TicketFields> & { readonly title: Title };

type DueDateInPast = Occurrence<typeof dueDateInPast>;

function dueDateWarnings(dueAt: Date | null | undefined, now: Date): DueDateInPast[] {
  return dueAt && dueAt < now
    ? [dueDateInPast({ field: ['dueAt'], fact: dueAt.toISOString() })]
    : [];
}

export function openTicket(
  id: TicketId,
  draft: Draft,
  requester: Actor,
  now: Date,
): Outcome<NewTicket, never, DueDateInPast> {
  const ticket: NewTicket = {
    id,
    title: draft.title,
    description: draft.description ?? ('' as Description),
    priority: draft.priority ?? 'medium',
    tags: draft.tags ?? [],
    dueAt: draft.dueAt ?? null,
    status: 'open',
    requester: toPerson(requester),
    requesterEmail: mailAddressOf(requester),
    requesterWroteLast: false,
    assignee: null,
    createdAt: now,
    updatedAt: now,
    resolvedAt: null,
    version: 1,
  };
  return succeed(ticket, dueDateWarnings(ticket.dueAt, now));
}

/** The ticket with the address that its requester has now, if they are the actor and have one. */
export function withCurrentAddress(ticket: Ticket, actor: Actor): Ticket {
  const address = actor.id === ticket.requester.id && mailAddressOf(actor);
  return address ? { ...ticket, requesterEmail: address } : ticket;
}

/** Gives back the same ticket when the edit changes nothing. */
export function applyEdit(
  ticket: Ticket,
  edit: Partial<TicketFields>,
  editor: Actor,
  now: Date,
): Outcome<Ticket, Forbidden, DueDateInPast | Occurrence<typeof noChange>> {
  const edited = revise(ticket, edit, now);
  const fields = changesBetween(ticket, edited).map(({ field }) => field);
  if (fields.length === 0) return succeed(ticket, [noChange()]);

  if (fields.some((field) => field !== 'title' && field !== 'description')) {
    const permitted = agentsOnly(editor);
    if (permitted.isErr()) return fail(permitted.error);
  }
  return succeed(edited, fields.includes('dueAt') ? dueDateWarnings(edited.dueAt, now) : []);
}
