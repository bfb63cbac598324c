import { z } from '@hono/zod-openapi';
import {
  getNotice,
  listNotices,
  postNotice,
  removeNotice,
} from '../../application/notices/manage-notices.ts';
import { noticeAlreadyEnded, noticeNotFound, type NoticeId } from '../../domain/notices/notice.ts';
import { forbidden, limitCapped } from '../../domain/shared/index.ts';
import { endpoint, id, paged, pagingFields } from '../shared/index.ts';
import { newNoticeDto, noticeDto, presentNotice } from './dto.ts';

const tag = { name: 'Notices', description: 'Announcements that reach every caller. For admins.' };
const access = { role: 'admin' };
const params = z.object({ id: id<NoticeId>() });

export const noticeRoutes = [
  endpoint({
    id: 'postNotice',
    method: 'post',
    path: '/notices',
    tag,
    access,
    summary: 'Announce maintenance or retirement',
    description:
      'Until it ends or is deleted, every API response carries it. Other instances follow within 5 seconds.',
    body: newNoticeDto,
    useCase: postNotice,
    input: ({ body: { links, ...notice } }) => ({ ...notice, portal: links?.portal }),
    errors: [forbidden],
    warnings: [noticeAlreadyEnded],
    response: {
      schema: noticeDto,
      present: presentNotice,
      location: (notice) => ['notices', notice.id],
    },
    afterCommit: ({ status }) => status.refresh(),
  }),
  endpoint({
    id: 'listNotices',
    method: 'get',
    path: '/notices',
    tag,
    access,
    summary: 'List notices',
    description: 'Newest first, with those that have ended.',
    query: z.object(pagingFields(id<NoticeId>())),
    useCase: listNotices,
    input: ({ query }) => query,
    errors: [forbidden],
    warnings: [limitCapped],
    response: paged(noticeDto, presentNotice),
  }),
  endpoint({
    id: 'getNotice',
    method: 'get',
    path: '/notices/{id}',
    tag,
    access,
    summary: 'Read a notice',
    description: 'Also one that has ended.',
    params,
    useCase: getNotice,
    input: ({ params }) => params.id,
    errors: [forbidden, noticeNotFound],
    warnings: [],
    response: { schema: noticeDto, present: presentNotice },
  }),
  endpoint({
    id: 'removeNotice',
    method: 'delete',
    path: '/notices/{id}',
    tag,
    access,
    summary: 'Withdraw a notice',
    description: 'It leaves the responses and the feed.',
    params,
    useCase: removeNotice,
    input: ({ params }) => params.id,
    errors: [forbidden, noticeNotFound],
    warnings: [],
    response: 'no content',
    afterCommit: ({ status }) => status.refresh(),
  }),
];
