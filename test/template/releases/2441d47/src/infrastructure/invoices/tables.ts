import { integer, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import type { Invoice, InvoiceId, InvoiceName } from '../../domain/invoices/invoice.ts';
import type { UserId } from '../../domain/shared/actor.ts';
import { instant, plainText } from '../postgres/columns.ts';

export const invoiceTable = pgTable(
  'invoices',
  {
    id: uuid('id').$type<InvoiceId>().primaryKey(),
    ownerId: text('owner_id').$type<UserId>().notNull(),
    name: plainText('name').$type<InvoiceName>().notNull(),
    cents: integer('cents').notNull(),
    status: text('status').$type<Invoice['status']>().notNull(),
    version: integer('version').notNull(),
    dueAt: instant('due_at').notNull(),
  },
  (table) => [uniqueIndex('invoices_unique_name').on(table.ownerId, table.name)],
);
