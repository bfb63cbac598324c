import type { NoticeRepository } from '../../application/notices/ports.ts';
import { hasEnded, type Notice } from '../../domain/notices/notice.ts';
import { pageOf, type MemorySession } from '../shared/index.ts';
import { notices as table } from './tables.ts';

export function memoryNotices(session: MemorySession): NoticeRepository {
  const notices = session.table<Notice>(table, { keys: () => ['all'] });
  return {
    add: async (notice) => notices.insert(notice.id, notice),
    find: async (id) => notices.get(id),
    async remove(id) {
      const existed = notices.get(id) !== undefined;
      notices.remove(id);
      return existed;
    },
    list: async (page) => pageOf(notices.under('all'), page, ({ id }) => id, 'descending'),
    current: async (now) => [...notices.under('all')].filter((notice) => !hasEnded(notice, now)),
  };
}
