import type { Checked, Person } from '../shared/index.ts';
import type { Ticket, TicketId } from './ticket.ts';

export type AttachmentId = Checked<'AttachmentId'>;

export const maxAttachmentBytes = 10 * 1024 * 1024;

/** A file on a ticket, without its bytes. Whoever sees the ticket sees it. */
export interface Attachment {
  readonly id: AttachmentId;
  readonly ticketId: TicketId;
  readonly name: string;
  readonly mediaType: string;
  readonly size: number;
  readonly uploader: Person;
  readonly createdAt: Date;
}

/** A requester's file asks for an answer. An agent's gives none: it may go with an internal note. */
export const afterAttachment = (ticket: Ticket, { uploader, createdAt }: Attachment): Ticket => ({
  ...ticket,
  updatedAt: createdAt,
  requesterWroteLast: ticket.requesterWroteLast || uploader.id === ticket.requester.id,
});
