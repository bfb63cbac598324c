import type { Agent } from '../../domain/desk/agent.ts';
import { noChange, toPerson } from '../../domain/shared/index.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { reassignAll } from './shared-steps.ts';

export const saveAgent = useCase(async function* (agent: Agent, context: DeskContext) {
  const { store } = context;
  const before = await store.agents.lock(agent.id);
  if (before?.name === agent.name && before.available === agent.available) {
    yield noChange();
  } else {
    await store.agents.save(agent);
    if (before?.name !== agent.name) await reassignAll(agent.id, toPerson(agent), context);
  }
  return { agent, isNew: !before };
});
