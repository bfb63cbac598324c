import { isAgent, requireVisible } from '../../domain/desk/access.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { requestPage, useCase, type Paging } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';

interface Input extends Paging<number> {
  readonly id: TicketId;
}

export const listComments = useCase(async function* (input: Input, { store, actor }: DeskContext) {
  const ticket = yield* requireVisible(await store.tickets.find(input.id), actor);
  return store.comments.list(ticket.id, isAgent(actor), yield* requestPage(input));
});

export const listHistory = useCase(async function* (input: Input, { store, actor }: DeskContext) {
  const ticket = yield* requireVisible(await store.tickets.find(input.id), actor);
  return store.history.list(ticket.id, isAgent(actor), yield* requestPage(input));
});
