import { err } from 'neverthrow';
import { agentNotFound } from '../../domain/desk/errors.ts';
import { revise } from '../../domain/desk/ticket.ts';
import { ticketsUnassigned } from '../../domain/desk/warnings.ts';
import { requireRole, type UserId } from '../../domain/shared/actor.ts';
import { useCase } from '../shared/use-case.ts';
import type { DeskContext } from './ports.ts';
import { recordChange } from './recording.ts';

export const removeAgent = useCase(async function* (id: UserId, context: DeskContext) {
  const { store, actor, now } = context;
  yield* requireRole(actor, 'admin');
  const agent = await store.agents.lock(id);
  if (!agent) return yield* err(agentNotFound({ detail: agentNotFound.example }));

  const tickets = await store.tickets.lockAssignedTo(id);
  for (const ticket of tickets) {
    await recordChange(
      'ticket.assigned',
      ticket,
      revise(ticket, { assignee: null }, now()),
      context,
    );
  }
  await store.agents.remove(id);

  const count = tickets.length;
  if (count > 0) {
    const noun = count === 1 ? 'ticket, which needs' : 'tickets, which need';
    const detail = `${agent.name} had ${count} unresolved ${noun} a new assignee.`;
    yield ticketsUnassigned({ detail, meta: { count } });
  }
  return undefined;
});
