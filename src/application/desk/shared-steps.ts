import { confinedTo, requireVisible } from '../../domain/desk/access.ts';
import { withCurrentAddress } from '../../domain/desk/drafting.ts';
import type { Title } from '../../domain/desk/ticket-fields.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { possibleDuplicate } from '../../domain/desk/warnings.ts';
import { checkVersion, type Person, type UserId } from '../../domain/shared/index.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { recordReassignment } from './recording.ts';

/** Locks a ticket that the caller can see, at a version that the caller expects. */
export const lockTicket = useCase(async function* (id: TicketId, context: DeskContext) {
  const ticket = yield* requireVisible(await context.store.tickets.lock(id), context.actor);
  yield* checkVersion(ticket.version, context.expectedVersions);
  // Here, so that whatever the requester changes saves their address too.
  return withCurrentAddress(ticket, context.actor);
});

/** Changes the assignee of all of an agent's unresolved tickets, and says how many there were. */
export async function reassignAll(
  agentId: UserId,
  assignee: Person | null,
  context: DeskContext,
): Promise<number> {
  const tickets = await context.store.tickets.lockAssignedTo(agentId);
  await recordReassignment(tickets, assignee, context);
  return tickets.length;
}

export const warnOfDuplicate = useCase(async function* (
  title: Title,
  { store, actor }: DeskContext,
) {
  const other = await store.tickets.findDuplicate(title, confinedTo(actor));
  if (!other) return;
  yield possibleDuplicate({
    detail: `Ticket ${other.number} has the same title and is not resolved yet.`,
    field: ['title'],
    related: ['tickets', other.id],
    meta: { ticketId: other.id, number: other.number },
    // Its twin in the same bulk gets another number on each try.
    fact: other.id,
  });
});
