import type { Comment, CommentId } from '../../domain/desk/comment.ts';
import type { Ticket, TicketId } from '../../domain/desk/ticket.ts';
import { job, useCase, type JobContext, type PublishedEvent } from '../shared/index.ts';
import type { DeskRepositories, Mailer } from './ports.ts';
import type { TicketEventData } from './ticket-snapshot.ts';

/** With no comment, the news is that the ticket was resolved. Admins can read it, so only ids. */
export interface News {
  readonly ticketId: TicketId;
  readonly commentId?: CommentId;
}

/** A dry run, an internal note and a replayed request publish no event, and so send no mail. */
function newsIn({ type, data }: PublishedEvent): News | undefined {
  const { id, status, commentId } = data as TicketEventData;
  const isNews =
    type === 'ticket.commented' || (type === 'ticket.status_changed' && status === 'resolved');
  return isNews ? { ticketId: id as TicketId, commentId } : undefined;
}

const textOf = ({ number }: Ticket, reply: Comment | undefined): string =>
  reply
    ? `${reply.author.name} wrote on ticket ${number}:\n\n${reply.body}`
    : `Ticket ${number} is resolved. If something still needs doing, please reopen it.`;

export const mailRequester = job({
  name: 'mail-requester',
  summary: 'Mailing replies and resolutions to requesters',
  on: { pick: newsIn },
  // Between two and four days in all, as mail servers try among themselves.
  attempts: 400,
  backoff: { firstSeconds: 4, maxSeconds: 900 },
  timeoutSeconds: 60,
  useCase: useCase(async function* (
    { ticketId, commentId }: News,
    { store, effects, jobId }: JobContext<DeskRepositories, { mailer: Mailer }>,
  ) {
    const ticket = await store.tickets.find(ticketId);
    const reply = commentId && (await store.comments.find(commentId));
    if (!ticket?.requesterEmail || (commentId && !reply?.byAgent)) return;

    yield* effects.mailer.send({
      id: jobId,
      ticketId,
      to: { name: ticket.requester.name, address: ticket.requesterEmail },
      subject: `[#${ticket.number}] ${ticket.title}`,
      text: textOf(ticket, reply),
    });
  }),
});
