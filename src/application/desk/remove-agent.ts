import { agentNotFound } from '../../domain/desk/errors.ts';
import { ticketsUnassigned } from '../../domain/desk/warnings.ts';
import type { UserId } from '../../domain/shared/index.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { reassignAll } from './shared-steps.ts';

export const removeAgent = useCase(async function* (id: UserId, context: DeskContext) {
  const { store } = context;
  const agent = await store.agents.lock(id);
  if (!agent) return agentNotFound();

  const count = await reassignAll(id, null, context);
  await store.agents.remove(id);
  if (count > 0) {
    const noun = count === 1 ? 'ticket, which needs' : 'tickets, which need';
    const detail = `${agent.name} had ${count} unresolved ${noun} a new assignee.`;
    yield ticketsUnassigned({ detail, meta: { count } });
  }
  return undefined;
});
