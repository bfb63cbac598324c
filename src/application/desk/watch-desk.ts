import { confinedTo, isAgent, requireVisible } from '../../domain/desk/access.ts';
import type { Agent } from '../../domain/desk/agent.ts';
import { isOverdue, type Ticket, type TicketId } from '../../domain/desk/ticket.ts';
import type { UserId } from '../../domain/shared/index.ts';
import { everyPage, useCase, type PageRequest } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { summariseDesk } from './summarise-desk.ts';

// More than one, because a write may commit after another that has a later time.
const latest = { limit: 50 };

const stateOf = ({ number, version, updatedAt, requesterWroteLast }: Ticket): unknown[] => [
  number,
  version,
  updatedAt,
  requesterWroteLast,
];

async function rosterOf({ store }: DeskContext): Promise<Agent[]> {
  const roster: Agent[] = [];
  for await (const agents of everyPage((page: PageRequest<UserId>) => store.agents.list(page)))
    roster.push(...agents);
  return roster;
}

async function ticketOf(
  id: TicketId,
  { store, actor, now }: DeskContext,
): Promise<unknown[] | null> {
  const ticket = requireVisible(await store.tickets.find(id), actor);
  if (ticket.isErr()) return null;
  // An internal note does not touch the ticket, and a requester must not learn of it.
  const comments = await store.comments.count(id, isAgent(actor));
  return [stateOf(ticket.value), isOverdue(ticket.value, now()), comments];
}

/** For each part of the desk, facts that change whenever the caller's view of that part does. */
export const watchDesk = useCase(async function* (id: TicketId | undefined, context: DeskContext) {
  const { store, actor } = context;
  const order = { field: 'updatedAt', descending: true } as const;
  const changed = await store.tickets.search({ requesterId: confinedTo(actor) }, order, latest);
  return {
    // The summary also changes as time passes, when a ticket becomes overdue.
    tickets: [changed.items.map(stateOf), yield* summariseDesk(undefined, context)],
    roster: isAgent(actor) ? await rosterOf(context) : null,
    ticket: id ? await ticketOf(id, context) : null,
  };
});
