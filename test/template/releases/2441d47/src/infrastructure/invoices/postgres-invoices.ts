import { and, desc, eq, lt, sql } from 'drizzle-orm';
import type { InvoiceRepository } from '../../application/invoices/ports.ts';
import { toPage } from '../../application/shared/page.ts';
import { nameTaken } from '../../domain/invoices/invoice.ts';
import { unlessViolated } from '../postgres/errors.ts';
import { param, paramsFor, prepared, raw } from '../postgres/prepared.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { invoiceTable as table } from './tables.ts';

export function postgresInvoices({ db, query }: PostgresSession): InvoiceRepository {
  const insert = prepared(() => db.insert(table).values(paramsFor(table)));
  const byId = prepared(() =>
    db
      .select()
      .from(table)
      .where(eq(table.id, param('id'))),
  );
  const sum = raw<{ owed: number }>(
    query,
    sql`select coalesce(sum(cents), 0)::int as owed from invoices
        where owner_id = ${param('ownerId')} and status = 'open'`,
    'prepared',
  );

  return {
    add: (invoice) =>
      unlessViolated(insert().execute({ ...invoice }), {
        invoices_unique_name: nameTaken({ detail: nameTaken.example }),
      }),
    async update({ id, status, version }) {
      await query('update invoices set status = $2, version = $3 where id = $1', [
        id,
        status,
        version,
      ]);
    },
    find: async (id) => (await byId().execute({ id }))[0],
    async list(ownerId, { limit, after }) {
      const rows = await db
        .select()
        .from(table)
        .where(and(eq(table.ownerId, ownerId), after && lt(table.id, after)))
        .orderBy(desc(table.id))
        .limit(limit + 1);
      return toPage(rows, limit, ({ id }) => id);
    },
    owed: async (ownerId) => (await sum({ ownerId }))[0]?.owed ?? 0,
  };
}
