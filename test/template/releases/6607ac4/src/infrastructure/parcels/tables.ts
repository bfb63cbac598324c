import { foreignKey, integer, pgTable, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import type { Parcel, ParcelId, TenantId } from '../../domain/parcels/parcel.ts';
import { instant, plainText } from '../postgres/columns.ts';

export const parcelTable = pgTable(
  'parcels',
  {
    id: uuid('id').$type<ParcelId>().primaryKey(),
    tenantId: text('tenant_id').$type<TenantId>().notNull(),
    reference: plainText('reference').notNull(),
    kilos: integer('kilos').notNull(),
    cents: integer('cents').notNull(),
    status: text('status').$type<Parcel['status']>().notNull(),
    version: integer('version').notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [uniqueIndex('parcels_unique_reference').on(table.tenantId, table.reference)],
);

export const labelTable = pgTable(
  'labels',
  {
    parcelId: uuid('parcel_id').$type<ParcelId>().primaryKey(),
    name: text('name').notNull(),
    text: text('text').notNull(),
  },
  (table) => [
    foreignKey({
      name: 'labels_parcel_fk',
      columns: [table.parcelId],
      foreignColumns: [parcelTable.id],
    }).onDelete('cascade'),
  ],
);
