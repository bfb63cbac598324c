import { and, eq, getTableColumns, gt } from 'drizzle-orm';
import type { AttachmentRepository } from '../../application/desk/ports.ts';
import { toPage } from '../../application/shared/index.ts';
import type { PostgresSession } from '../shared/index.ts';
import { attachments } from './tables.ts';

const { bytes: _, ...described } = getTableColumns(attachments);

export function postgresAttachments({ db }: PostgresSession): AttachmentRepository {
  return {
    async add({ uploader, ...attachment }, bytes) {
      await db
        .insert(attachments)
        .values({ ...attachment, uploaderId: uploader.id, uploaderName: uploader.name, bytes });
    },
    async list(ticketId, { limit, after = 0 }) {
      const rows = await db
        .select(described)
        .from(attachments)
        .where(and(eq(attachments.ticketId, ticketId), gt(attachments.position, after)))
        .orderBy(attachments.position)
        .limit(limit + 1);
      const page = toPage(rows, limit, ({ position }) => position);
      const items = page.items.map(({ position: _, uploaderId, uploaderName, ...row }) => ({
        ...row,
        uploader: { id: uploaderId, name: uploaderName },
      }));
      return { ...page, items };
    },
    async read(ticketId, id) {
      const { name, mediaType, bytes } = attachments;
      const [file] = await db
        .select({ name, mediaType, bytes })
        .from(attachments)
        .where(and(eq(attachments.ticketId, ticketId), eq(attachments.id, id)));
      return file;
    },
  };
}
