import { requireChangeable } from '../../domain/desk/access.ts';
import { applyEdit } from '../../domain/desk/drafting.ts';
import { looseKeyOf, type TicketFields } from '../../domain/desk/ticket-fields.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { recordChange } from './recording.ts';
import { warnOfDuplicate, lockTicket } from './shared-steps.ts';

interface Input {
  readonly id: TicketId;
  readonly edit: Partial<TicketFields>;
}

export const editTicket = useCase(async function* ({ id, edit }: Input, context: DeskContext) {
  const ticket = yield* lockTicket(id, context);
  yield* requireChangeable(ticket);
  const edited = yield* applyEdit(ticket, edit, context.actor, context.now());
  if (looseKeyOf(edited.title) !== looseKeyOf(ticket.title)) {
    yield* warnOfDuplicate(edited.title, context);
  }
  return recordChange('ticket.updated', ticket, edited, context);
});
