import {
  hasEnded,
  noticeAlreadyEnded,
  noticeNotFound,
  type Notice,
  type NoticeId,
} from '../../domain/notices/notice.ts';
import { requireRole } from '../../domain/shared/index.ts';
import { requestPage, useCase, type Paging } from '../shared/index.ts';
import type { NoticeContext } from './ports.ts';

type Announcement = Omit<Notice, 'id' | 'createdAt'>;

export const postNotice = useCase(async function* (input: Announcement, context: NoticeContext) {
  yield* requireRole(context.actor, 'admin');
  const notice: Notice = { ...input, id: context.newId(), createdAt: context.now() };
  if (hasEnded(notice, notice.createdAt)) {
    yield noticeAlreadyEnded({ field: ['endsAt'] });
  }
  await context.store.notices.add(notice);
  return notice;
});

export const getNotice = useCase(async function* (id: NoticeId, { store, actor }: NoticeContext) {
  yield* requireRole(actor, 'admin');
  return (await store.notices.find(id)) ?? noticeNotFound();
});

export const listNotices = useCase(async function* (
  paging: Paging<NoticeId>,
  context: NoticeContext,
) {
  yield* requireRole(context.actor, 'admin');
  return context.store.notices.list(yield* requestPage(paging));
});

export const removeNotice = useCase(async function* (id: NoticeId, context: NoticeContext) {
  yield* requireRole(context.actor, 'admin');
  return (await context.store.notices.remove(id)) ? undefined : noticeNotFound();
});
