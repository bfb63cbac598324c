import { agentNotFound } from '../../domain/desk/errors.ts';
import type { UserId } from '../../domain/shared/index.ts';
import { requestPage, useCase, type Paging } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';

export const listAgents = useCase(async function* (paging: Paging<UserId>, context: DeskContext) {
  return context.store.agents.list(yield* requestPage(paging));
});

export const getAgent = useCase(async function* (id: UserId, { store }: DeskContext) {
  const agent = await store.agents.find(id);
  return agent ?? agentNotFound();
});
