import type { Result } from 'neverthrow';
import { parseText, type Checked, type Flaw, type Person } from '../shared/index.ts';
import type { Ticket, TicketId } from './ticket.ts';

export type CommentId = Checked<'CommentId'>;
export type CommentBody = Checked<'CommentBody'>;

export const commentLength = { min: 1, max: 10_000 };

export const parseCommentBody = (text: string): Result<CommentBody, Flaw> =>
  parseText(text, commentLength);

export interface Comment {
  readonly id: CommentId;
  readonly ticketId: TicketId;
  readonly author: Person;
  /** Whether the author was an agent when they wrote it. */
  readonly byAgent: boolean;
  readonly body: CommentBody;
  /** An internal note, which only agents see. */
  readonly internal: boolean;
  readonly createdAt: Date;
}

/** A public comment shows in lists, but is no new version: it must not make an edit a conflict. */
export const afterComment = (ticket: Ticket, { internal, author, createdAt }: Comment): Ticket =>
  internal
    ? ticket
    : { ...ticket, updatedAt: createdAt, requesterWroteLast: author.id === ticket.requester.id };
