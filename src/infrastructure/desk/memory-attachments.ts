import type { AttachmentRepository } from '../../application/desk/ports.ts';
import type { Attachment } from '../../domain/desk/attachment.ts';
import { pageOf, type MemorySession } from '../shared/index.ts';
import { attachments } from './tables.ts';

export function memoryAttachments(session: MemorySession): AttachmentRepository {
  const rows = session.table<Attachment & { position: number }>(attachments, {
    keys: ({ ticketId }) => [ticketId],
  });
  // Apart, because a row is copied whenever it is read.
  const contents = session.table<Uint8Array>('ticket_attachment_bytes');

  return {
    async add(attachment, bytes) {
      rows.insert(attachment.id, { ...attachment, position: session.next('attachment') });
      contents.insert(attachment.id, bytes);
    },
    list: async (ticketId, page) => pageOf(rows.under(ticketId), page, ({ position }) => position),
    async read(ticketId, id) {
      const found = rows.get(id);
      const bytes = found?.ticketId === ticketId ? contents.get(id) : undefined;
      return found && bytes && { name: found.name, mediaType: found.mediaType, bytes };
    },
  };
}
