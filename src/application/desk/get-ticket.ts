import { requireVisible } from '../../domain/desk/access.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';

export const getTicket = useCase(async function* (id: TicketId, { store, actor }: DeskContext) {
  return requireVisible(await store.tickets.find(id), actor);
});
