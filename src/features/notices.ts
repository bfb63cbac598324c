import { noticeRoutes } from '../api/notices/routes.ts';
import { announceNotices, listChanges } from '../application/notices/announce.ts';
import { noticeWarnings } from '../domain/notices/notice.ts';
import { memoryNotices } from '../infrastructure/notices/memory-notices.ts';
import { postgresNotices } from '../infrastructure/notices/postgres-notices.ts';
import { feature } from '../platform/feature.ts';

// Its table is made by the platform's migrations.
export const notices = feature({
  postgres: (session) => ({ notices: postgresNotices(session) }),
  memory: (session) => ({ notices: memoryNotices(session) }),
  routes: noticeRoutes,
  serviceWarnings: { codes: Object.values(noticeWarnings), read: announceNotices },
  changelog: listChanges,
});
