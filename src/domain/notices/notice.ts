import { defineError, defineWarning, type Checked, type Warning } from '../shared/index.ts';

export type NoticeId = Checked<'NoticeId'>;

export const noticeKinds = ['maintenance', 'retirement'] as const;
export const noticeLength = { min: 1, max: 1000 };

/** An announcement about the service itself. Callers hear of it from posting until it ends. */
export interface Notice {
  readonly id: NoticeId;
  readonly kind: (typeof noticeKinds)[number];
  readonly detail: string;
  readonly startsAt: Date;
  readonly endsAt: Date | null;
  /** A page that tells more, such as a status page. */
  readonly portal?: string;
  readonly createdAt: Date;
}

export const hasEnded = ({ endsAt }: Notice, now: Date): boolean =>
  endsAt !== null && endsAt <= now;

export const noticeNotFound = defineError({
  code: 'notice.not_found',
  category: 'not_found',
  title: 'Notice not found',
  meaning: 'No notice has this id. It may have been deleted.',
  fix: 'Check the id against the list of notices.',
  example: 'No notice has this id. Check it against the list of notices.',
});

export const noticeAlreadyEnded = defineWarning({
  code: 'notice.already_ended',
  severity: 'warning',
  title: 'Notice has already ended',
  meaning: 'The notice ends in the past, so no response will carry it.',
  fix: 'Check the year and the zone of `endsAt`.',
  example: 'This notice ends in the past, so no caller will see it.',
});

const period = {
  noticeId: { about: "The notice's id.", example: '019b4a6e-7c00-7000-8000-00000000000a' },
  startsAt: { about: 'When it starts.', example: '2027-03-06T22:00:00.000Z' },
  endsAt: {
    about: 'When it ends, or null.',
    example: '2027-03-06T23:00:00.000Z',
    nullable: true as const,
  },
};

export const noticeWarnings = {
  maintenance: defineWarning({
    code: 'service.maintenance',
    severity: 'warning',
    title: 'Maintenance is announced',
    meaning: 'The operators have announced maintenance. `active` is true once it has started.',
    fix: 'Plan for failed or slow requests between `meta.startsAt` and `meta.endsAt`.',
    example: 'The database moves on Saturday night. Expect ten minutes without service.',
    meta: period,
  }),
  retirement: defineWarning({
    code: 'service.retirement',
    severity: 'warning',
    title: 'Service is being retired',
    meaning: 'The service will stop. `active` is true once the announced date has passed.',
    fix: 'Move to the successor before `meta.startsAt`, which the `Sunset` header repeats.',
    example: 'This service closes in March. Its successor is already running.',
    meta: period,
  }),
};

export function warningFor(
  { id, kind, detail, startsAt, endsAt, portal }: Notice,
  now: Date,
): Warning {
  return noticeWarnings[kind]({
    detail,
    active: startsAt <= now,
    links: portal ? { portal } : undefined,
    meta: { noticeId: id, startsAt: startsAt.toISOString(), endsAt: endsAt?.toISOString() ?? null },
  });
}
