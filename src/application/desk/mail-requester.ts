import type { Comment, CommentId } from '../../domain/desk/comment.ts';
import type { Ticket, TicketId } from '../../domain/desk/ticket.ts';
import {
  everyPage,
  job,
  useCase,
  type JobContext,
  type PageRequest,
  type PublishedEvent,
} from '../shared/index.ts';
import type { DeskRepositories, Mailer } from './ports.ts';
import type { TicketEventData } from './ticket-snapshot.ts';

/** With no comment, the news is that the ticket was resolved. Admins can read it, so no text. */
export interface News {
  readonly ticketId: TicketId;
  readonly commentId?: CommentId;
  readonly resolvedAt?: string | null;
}

/** A dry run, an internal note and a replayed request publish no event, and so send no mail. */
function newsIn({ type, data }: PublishedEvent): News | undefined {
  const { id, status, commentId, resolvedAt } = data as TicketEventData;
  const ticketId = id as TicketId;
  if (type === 'ticket.commented') return { ticketId, commentId };
  const isResolution = type === 'ticket.status_changed' && status === 'resolved';
  return isResolution ? { ticketId, resolvedAt } : undefined;
}

const resolution = ({ number }: Ticket): string =>
  `Ticket ${number} is resolved. If something still needs doing, please reopen it.`;

/** The note of a resolution tells of both. Nobody is mailed their own words. */
function textOfReply(ticket: Ticket, reply: Comment | undefined): string | undefined {
  if (!reply?.byAgent || reply.author.id === ticket.requester.id) return undefined;
  const text = `${reply.author.name} wrote on ticket ${ticket.number}:\n\n${reply.body}`;
  const resolves = reply.createdAt.getTime() === ticket.resolvedAt?.getTime();
  return resolves ? `${text}\n\n${resolution(ticket)}` : text;
}

/** Nothing if the resolution had a note, or if the requester resolved the ticket. */
async function textOfResolution(
  ticket: Ticket,
  { resolvedAt }: News,
  history: Pick<DeskRepositories['history'], 'list'>,
): Promise<string | undefined> {
  const list = (page: PageRequest<number>) => history.list(ticket.id, false, page);
  for await (const entries of everyPage(list)) {
    const atOnce = entries.filter(({ at }) => at.toISOString() === resolvedAt);
    if (atOnce.some(({ commentId, actor }) => commentId ?? actor.id === ticket.requester.id))
      return undefined;
  }
  return resolution(ticket);
}

export const mailRequester = job({
  name: 'mail-requester',
  summary: 'Mailing replies and resolutions to requesters',
  on: { pick: newsIn },
  // Between two and four days in all, as mail servers try among themselves.
  attempts: 400,
  backoff: { firstSeconds: 4, maxSeconds: 900 },
  // A slow server needs minutes for one mail, and to give up just as it takes one sends that twice.
  timeoutSeconds: 600,
  useCase: useCase(async function* (
    news: News,
    { store, effects, jobId }: JobContext<DeskRepositories, { mailer: Mailer }>,
  ) {
    const { ticketId, commentId } = news;
    const ticket = await store.tickets.find(ticketId);
    if (!ticket?.requesterEmail) return;
    const text = commentId
      ? textOfReply(ticket, await store.comments.find(commentId))
      : await textOfResolution(ticket, news, store.history);
    if (!text) return;

    yield* effects.mailer.send({
      id: jobId,
      ticketId,
      to: { name: ticket.requester.name, address: ticket.requesterEmail },
      subject: `[#${ticket.number}] ${ticket.title}`,
      text,
    });
  }),
});
