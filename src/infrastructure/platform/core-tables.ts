import { bigint, index, integer, json, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import type { FailedJob, JobId } from '../../application/platform/jobs/ports.ts';
import type { UserId } from '../../domain/shared/actor.ts';
import { instant } from '../postgres/columns.ts';

export const idempotencyKeys = pgTable(
  'idempotency_keys',
  {
    callerId: text('caller_id').$type<UserId>().notNull(),
    key: text('key').notNull(),
    fingerprint: text('fingerprint').notNull(),
    answer: text('answer').notNull(),
    expiresAt: instant('expires_at').notNull(),
  },
  (table) => [
    primaryKey({ name: 'idempotency_keys_pkey', columns: [table.callerId, table.key] }),
    index('idempotency_keys_by_expiry').on(table.expiresAt),
  ],
);

export const failedJobs = pgTable(
  'platform_failed_jobs',
  {
    id: uuid('id').$type<JobId>().primaryKey(),
    job: json('job').$type<FailedJob['job']>().notNull(),
    error: json('error').$type<FailedJob['error']>().notNull(),
    failedAt: instant('failed_at').notNull(),
  },
  (table) => [index('platform_failed_jobs_by_age').on(table.failedAt)],
);

// These two have a prefix, since a team may have a table of schedules already.
export const schedules = pgTable('platform_schedules', {
  queue: text('queue').primaryKey(),
  firedFor: instant('fired_for').notNull(),
  definition: text('definition'),
});

/** Used by rate-limiter-flexible, which relies on these columns and on their order. */
export const rateLimits = pgTable('rate_limits', {
  key: text('key').primaryKey(),
  points: integer('points').notNull().default(0),
  expire: bigint('expire', { mode: 'number' }),
});

/** Has no rows. Serializable transactions lock it, so that one of them can have its turn alone. */
export const turns = pgTable('platform_turns', { id: integer('id') });
