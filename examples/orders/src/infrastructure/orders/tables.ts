import { sql } from 'drizzle-orm';
import { index, integer, json, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { TenantId } from '../../domain/orders/caller.ts';
import { statuses, type Order, type OrderId } from '../../domain/orders/order.ts';
import { instant } from '../shared/index.ts';

export const orderTable = pgTable(
  'orders',
  {
    id: uuid('id').$type<OrderId>().primaryKey(),
    tenantId: text('tenant_id').$type<TenantId>().notNull(),
    amount: integer('amount').notNull(),
    status: text('status', { enum: statuses }).notNull(),
    reason: json('reason').$type<Order['reason']>(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [
    index('orders_by_tenant').on(table.tenantId, table.id),
    index('orders_pending')
      .on(table.createdAt)
      .where(sql`${table.status} = 'pending'`),
  ],
);
