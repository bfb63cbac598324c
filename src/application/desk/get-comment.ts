import { isAgent, requireVisible } from '../../domain/desk/access.ts';
import type { CommentId } from '../../domain/desk/comment.ts';
import { commentNotFound } from '../../domain/desk/errors.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { useCase } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';

interface Input {
  readonly id: TicketId;
  readonly commentId: CommentId;
}

export const getComment = useCase(async function* (input: Input, { store, actor }: DeskContext) {
  const ticket = yield* requireVisible(await store.tickets.find(input.id), actor);
  const comment = await store.comments.find(input.commentId);
  if (comment?.ticketId !== ticket.id || (comment.internal && !isAgent(actor))) {
    return commentNotFound();
  }
  return comment;
});
