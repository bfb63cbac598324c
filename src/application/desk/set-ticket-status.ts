import { err } from 'neverthrow';
import type { Status, TicketId } from '../../domain/desk/ticket.ts';
import { cannotMove, commandsFrom, moveOf } from '../../domain/desk/workflow.ts';
import { unwrap } from '../../domain/shared/outcome.ts';
import { noChange } from '../../domain/shared/warnings.ts';
import { useCase } from '../shared/use-case.ts';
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
  const ticket = yield* await lockTicket(id, context);
  if (ticket.status === status) {
    yield noChange({ detail: `Ticket ${ticket.number} is already ${status}.` });
    return ticket;
  }
  switch (commandsFrom(ticket.status).find((command) => moveOf(command).to === status)) {
    case 'start':
      return yield* unwrap(await startTicket({ id }, context));
    case 'wait':
      return yield* unwrap(await waitTicket({ id }, context));
    case 'resolve':
      return yield* unwrap(await resolveTicket({ id }, context));
    case 'reopen':
      return yield* unwrap(await reopenTicket({ id }, context));
    case 'close':
      return yield* unwrap(await closeTicket({ id }, context));
    default:
      return yield* err(cannotMove(ticket, status));
  }
});
