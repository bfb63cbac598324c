import { desc, eq, gt, isNull, lt, or } from 'drizzle-orm';
import type { NoticeRepository } from '../../application/notices/ports.ts';
import { toPage } from '../../application/shared/index.ts';
import type { Notice } from '../../domain/notices/notice.ts';
import type { PostgresSession } from '../shared/index.ts';
import { notices } from './tables.ts';

const toNotice = ({ portal, ...row }: typeof notices.$inferSelect): Notice =>
  portal === null ? row : { ...row, portal };

export function postgresNotices({ db }: PostgresSession): NoticeRepository {
  return {
    async add(notice) {
      await db.insert(notices).values(notice);
    },
    find: async (id) =>
      (await db.select().from(notices).where(eq(notices.id, id))).map(toNotice)[0],
    remove: async (id) => (await db.delete(notices).where(eq(notices.id, id))).rowCount === 1,
    async list({ limit, after }) {
      const rows = await db
        .select()
        .from(notices)
        .where(after && lt(notices.id, after))
        .orderBy(desc(notices.id))
        .limit(limit + 1);
      return toPage(rows.map(toNotice), limit, ({ id }) => id);
    },
    current: (now) =>
      db
        .select()
        .from(notices)
        .where(or(isNull(notices.endsAt), gt(notices.endsAt, now)))
        .orderBy(notices.id)
        .then((rows) => rows.map(toNotice)),
  };
}
