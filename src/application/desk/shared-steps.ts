import type { Result } from 'neverthrow';
import { confinedTo, requireVisible } from '../../domain/desk/access.ts';
import type { ticketNotFound } from '../../domain/desk/errors.ts';
import type { Title } from '../../domain/desk/ticket-fields.ts';
import { revise, type Ticket, type TicketId } from '../../domain/desk/ticket.ts';
import { possibleDuplicate } from '../../domain/desk/warnings.ts';
import type { Person, UserId } from '../../domain/shared/actor.ts';
import type { Occurrence } from '../../domain/shared/declaration.ts';
import type { versionMismatch } from '../../domain/shared/errors.ts';
import { checkVersion } from '../../domain/shared/version.ts';
import type { DeskContext } from './ports.ts';
import { recordChange } from './recording.ts';

/** Locks a ticket that the caller can see, at a version that the caller expects. */
export async function lockTicket(
  id: TicketId,
  { store, actor, expectedVersions }: DeskContext,
): Promise<Result<Ticket, Occurrence<typeof ticketNotFound | typeof versionMismatch>>> {
  return requireVisible(await store.tickets.lock(id), actor).andThrough((ticket) =>
    checkVersion(ticket.version, expectedVersions),
  );
}

/** Changes the assignee of all of an agent's unresolved tickets, and says how many there were. */
export async function reassignAll(
  agentId: UserId,
  assignee: Person | null,
  context: DeskContext,
): Promise<number> {
  const tickets = await context.store.tickets.lockAssignedTo(agentId);
  for (const ticket of tickets) {
    const reassigned = revise(ticket, { assignee }, context.now());
    await recordChange('ticket.assigned', ticket, reassigned, context);
  }
  return tickets.length;
}

export async function duplicateWarnings(
  title: Title,
  { store, actor }: DeskContext,
): Promise<Occurrence<typeof possibleDuplicate>[]> {
  const other = await store.tickets.findDuplicate(title, confinedTo(actor));
  if (!other) return [];
  return [
    possibleDuplicate({
      detail: `Ticket ${other.number} has the same title and is not resolved yet.`,
      field: ['title'],
      related: ['tickets', other.id],
      meta: { ticketId: other.id, number: other.number },
    }),
  ];
}
