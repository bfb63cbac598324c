import type { AttachmentRepository } from '../../application/desk/ports.ts';
import type { Attachment } from '../../domain/desk/attachment.ts';
import { pageOf } from '../memory/paging.ts';
import type { MemorySession } from '../memory/store.ts';

export function memoryAttachments(session: MemorySession): AttachmentRepository {
  const rows = session.table<{ attachment: Attachment; position: number }>('ticket_attachments', {
    keys: ({ attachment }) => [attachment.ticketId],
    foreignKeys: {
      ticket_attachments_ticket_id_tickets_id_fk: {
        table: 'tickets',
        id: ({ attachment }) => attachment.ticketId,
      },
    },
  });
  // Apart, because a row is copied whenever it is read.
  const contents = session.table<Uint8Array>('ticket_attachment_bytes');

  return {
    async add(attachment, bytes) {
      rows.insert(attachment.id, { attachment, position: session.next('attachment') });
      contents.insert(attachment.id, bytes);
    },
    async list(ticketId, request) {
      const page = pageOf(rows.under(ticketId), request, ({ position }) => position);
      return { ...page, items: page.items.map(({ attachment }) => attachment) };
    },
    async read(ticketId, id) {
      const found = rows.get(id)?.attachment;
      const bytes = found?.ticketId === ticketId ? contents.get(id) : undefined;
      return found && bytes && { name: found.name, mediaType: found.mediaType, bytes };
    },
  };
}
