import type { Checked, Person } from '../shared/index.ts';
import type { TicketId } from './ticket.ts';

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
