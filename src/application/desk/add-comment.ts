import { agentsOnly } from '../../domain/desk/access.ts';
import type { CommentBody } from '../../domain/desk/comment.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { commentOnClosed } from '../../domain/desk/warnings.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { recordComment } from './recording.ts';
import { lockTicket } from './shared-steps.ts';

interface Input {
  readonly id: TicketId;
  readonly body: CommentBody;
  readonly internal: boolean;
}

export const addComment = useCase(async function* (input: Input, context: DeskContext) {
  const ticket = yield* lockTicket(input.id, context);
  if (input.internal) yield* agentsOnly(context.actor);
  if (ticket.status === 'closed') {
    const detail = `Ticket ${ticket.number} is closed. Open a new ticket if something still needs doing.`;
    yield commentOnClosed({ detail });
  }
  return recordComment(ticket, input, context);
});
