import type { Status, TicketId } from '../../domain/desk/ticket.ts';
import { cannotMove, commandsFrom, moveOf } from '../../domain/desk/workflow.ts';
import { noChange } from '../../domain/shared/index.ts';
import { useCase } from '../shared/index.ts';
import {
  closeTicket,
  reopenTicket,
  resolveTicket,
  startTicket,
  waitTicket,
} from './move-ticket.ts';
import type { DeskContext } from './ports.ts';
import { lockTicket } from './shared-steps.ts';

interface Input {
  readonly id: TicketId;
  readonly status: Status;
}

/** Runs the command that leads to a status. That is never `dismiss`, which needs a note. */
export const setTicketStatus = useCase(async function* (
  { id, status }: Input,
  context: DeskContext,
) {
  const ticket = yield* lockTicket(id, context);
  if (ticket.status === status) {
    yield noChange({ detail: `Ticket ${ticket.number} is already ${status}.` });
    return ticket;
  }
  switch (commandsFrom(ticket.status).find((command) => moveOf(command).to === status)) {
    case 'start':
      return startTicket({ id }, context);
    case 'wait':
      return waitTicket({ id }, context);
    case 'resolve':
      return resolveTicket({ id }, context);
    case 'reopen':
      return reopenTicket({ id }, context);
    case 'close':
      return closeTicket({ id }, context);
    default:
      return cannotMove(ticket, status);
  }
});
