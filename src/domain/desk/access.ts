import { err, ok, type Result } from 'neverthrow';
import {
  hasRole,
  requireRole,
  type Actor,
  type Forbidden,
  type Occurrence,
  type UserId,
} from '../shared/index.ts';
import { ticketClosed, ticketNotFound } from './errors.ts';
import type { Ticket } from './ticket.ts';

export const isAgent = (actor: Actor): boolean => hasRole(actor, 'agent');

export const agentsOnly = (actor: Actor): Result<void, Forbidden> => requireRole(actor, 'agent');

export const anyone = (): Result<void, never> => ok();

/** The requester whose tickets the actor is confined to. An agent is not confined. */
export const confinedTo = (actor: Actor): UserId | undefined =>
  isAgent(actor) ? undefined : actor.id;

/** Someone else's ticket is reported as missing, so that its existence stays private. */
export function requireVisible(
  ticket: Ticket | undefined,
  actor: Actor,
): Result<Ticket, Occurrence<typeof ticketNotFound>> {
  return ticket && (isAgent(actor) || ticket.requester.id === actor.id)
    ? ok(ticket)
    : err(ticketNotFound());
}

export const isChangeable = (ticket: Ticket): boolean => ticket.status !== 'closed';

export function requireChangeable(ticket: Ticket): Result<void, Occurrence<typeof ticketClosed>> {
  if (isChangeable(ticket)) return ok();
  const detail = `Ticket ${ticket.number} is closed, so it cannot be changed. Open a new ticket.`;
  return err(ticketClosed({ detail }));
}
