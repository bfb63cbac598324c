import { index, json, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { instant } from '../shared/index.ts';

// A service without webhooks still has these tables, so this file imports nothing of the feature.

export const failedDeliveries = pgTable(
  'failed_deliveries',
  {
    id: uuid('id').primaryKey(),
    delivery: json('delivery').notNull(),
    refusal: json('refusal').notNull(),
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
