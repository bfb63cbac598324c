import { openTicket, type Draft } from '../../domain/desk/drafting.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { recordTicket } from './recording.ts';
import { warnOfDuplicate } from './shared-steps.ts';

export const createTicket = useCase(async function* (draft: Draft, context: DeskContext) {
  const ticket = yield* openTicket(context.newId(), draft, context.actor, context.now());
  yield* warnOfDuplicate(ticket.title, context);
  return recordTicket(ticket, context);
});
