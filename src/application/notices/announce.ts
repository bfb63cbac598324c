import { noticeWarnings, warningFor } from '../../domain/notices/notice.ts';
import type { Announcement, Change } from '../shared/index.ts';
import type { NoticeRepositories } from './ports.ts';

export async function announceNotices(
  { notices }: NoticeRepositories,
  now: Date,
): Promise<Announcement[]> {
  return (await notices.current(now)).map((notice) => ({
    warning: warningFor(notice, now),
    from: notice.startsAt,
    until: notice.endsAt ?? undefined,
    sunset: notice.kind === 'retirement' ? notice.startsAt : undefined,
  }));
}

/** The latest hundred, with those that have ended. */
export async function listChanges({ notices }: NoticeRepositories): Promise<Change[]> {
  const { items } = await notices.list({ limit: 100 });
  return items.map(({ id, kind, detail, startsAt, endsAt, portal, createdAt }) => {
    const { code, title } = noticeWarnings[kind];
    const period = `from ${startsAt.toISOString()}${endsAt ? ` to ${endsAt.toISOString()}` : ''}`;
    return {
      id: `urn:uuid:${id}`,
      title: `${title}, ${period}`,
      text: detail,
      code,
      portal,
      updated: createdAt,
    };
  });
}
