import { z } from '@hono/zod-openapi';
import { hasEnded, noticeKinds, noticeLength, type Notice } from '../../domain/notices/notice.ts';
import { across, instant, oneOf, text, webAddress, type View } from '../shared/index.ts';

const announcement = {
  kind: 'maintenance',
  detail: 'The database moves on Saturday night. Expect ten minutes without service.',
  startsAt: '2027-03-06T22:00:00.000Z',
  endsAt: '2027-03-06T23:00:00.000Z',
};

export const newNoticeDto = z
  .object({
    kind: oneOf(noticeKinds),
    detail: text(noticeLength),
    startsAt: instant,
    endsAt: instant.nullable().default(null),
    links: z.object({ portal: webAddress.optional() }).optional(),
  })
  .refine(
    ({ startsAt, endsAt }) => !endsAt || endsAt > startsAt,
    across(['startsAt', 'endsAt'], 'Must be later than startsAt.'),
  )
  .meta({ id: 'NewNotice', example: announcement });

export const noticeDto = z
  .object({
    id: z.uuid(),
    kind: z.enum(noticeKinds).meta({ id: 'NoticeKind' }),
    detail: z.string(),
    startsAt: z.iso.datetime(),
    endsAt: z.iso.datetime().nullable(),
    links: z.object({ portal: z.url().describe('A page that tells more.') }).optional(),
    active: z.boolean().describe('It has started, and has not ended.'),
    createdAt: z.iso.datetime(),
  })
  .meta({
    id: 'Notice',
    example: {
      id: '019b4a6e-7c00-7000-8000-00000000000a',
      ...announcement,
      active: false,
      createdAt: '2027-03-01T09:30:00.000Z',
    },
  });

export function presentNotice(notice: Notice, { now }: View): z.output<typeof noticeDto> {
  return {
    id: notice.id,
    kind: notice.kind,
    detail: notice.detail,
    startsAt: notice.startsAt.toISOString(),
    endsAt: notice.endsAt?.toISOString() ?? null,
    links: notice.portal ? { portal: notice.portal } : undefined,
    active: notice.startsAt <= now && !hasEnded(notice, now),
    createdAt: notice.createdAt.toISOString(),
  };
}
