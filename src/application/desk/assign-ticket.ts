import { agentsOnly, requireChangeable } from '../../domain/desk/access.ts';
import { assignTo } from '../../domain/desk/agent.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { invalid, type UserId } from '../../domain/shared/index.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { recordChange } from './recording.ts';
import { lockTicket } from './shared-steps.ts';

interface Input {
  readonly id: TicketId;
  readonly agentId: UserId | null;
}

export const assignTicket = useCase(async function* ({ id, agentId }: Input, context: DeskContext) {
  // Agent first, then ticket: removing an agent locks in this order too, so they cannot deadlock.
  const agent = agentId === null ? null : await context.store.agents.hold(agentId);
  const ticket = yield* lockTicket(id, context);
  yield* agentsOnly(context.actor);
  yield* requireChangeable(ticket);
  if (agent === undefined) {
    const detail = 'Nobody on the roster has this id.';
    return invalid([{ code: 'unknown', detail, field: ['agentId'] }]);
  }
  const assigned = yield* assignTo(ticket, agent, context.now());
  return recordChange('ticket.assigned', ticket, assigned, context);
});
