import { sql } from 'drizzle-orm';
import {
  bigint,
  check,
  index,
  integer,
  json,
  pgEnum,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { noticeKinds, type NoticeId } from '../../domain/notices/notice.ts';
import type { UserId } from '../../domain/shared/actor.ts';
import type { Delivery, DeliveryId, Refusal } from '../../domain/webhooks/delivery.ts';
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

export const noticeKind = pgEnum('notice_kind', noticeKinds);

export const notices = pgTable(
  'notices',
  {
    id: uuid('id').$type<NoticeId>().primaryKey(),
    kind: noticeKind('kind').notNull(),
    detail: text('detail').notNull(),
    startsAt: instant('starts_at').notNull(),
    endsAt: instant('ends_at'),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [check('notices_end_after_start', sql`${table.endsAt} > ${table.startsAt}`)],
);

export const failedDeliveries = pgTable(
  'failed_deliveries',
  {
    id: uuid('id').$type<DeliveryId>().primaryKey(),
    delivery: json('delivery').$type<Delivery>().notNull(),
    refusal: json('refusal').$type<Refusal>().notNull(),
    failedAt: instant('failed_at').notNull(),
    retryAt: instant('retry_at'),
  },
  (table) => [index('failed_deliveries_by_age').on(table.failedAt)],
);

/** A receiver's latest failure, until it takes any delivery. */
export const failingReceivers = pgTable('failing_receivers', {
  id: text('id').primaryKey(),
  deliveryId: uuid('delivery_id')
    .notNull()
    .references(() => failedDeliveries.id, { onDelete: 'cascade' }),
});

/** Used by rate-limiter-flexible, which relies on these columns and on their order. */
export const rateLimits = pgTable('rate_limits', {
  key: text('key').primaryKey(),
  points: integer('points').notNull().default(0),
  expire: bigint('expire', { mode: 'number' }),
});
