import { err, ok } from 'neverthrow';
import type { InvoiceRepository } from '../../application/invoices/ports.ts';
import { nameTaken, type Invoice } from '../../domain/invoices/invoice.ts';
import { pageOf } from '../memory/paging.ts';
import type { MemorySession } from '../memory/store.ts';

export function memoryInvoices(session: MemorySession): InvoiceRepository {
  const table = session.table<Invoice>('invoices', ({ ownerId }) => [ownerId]);

  return {
    async add(invoice) {
      if ([...table.under(invoice.ownerId)].some(({ name }) => name === invoice.name))
        return err(nameTaken({ detail: nameTaken.example }));
      table.put(invoice.id, invoice);
      return ok();
    },
    update: async (invoice) => table.put(invoice.id, invoice),
    find: async (id) => table.get(id),
    list: async (ownerId, page) => pageOf(table.under(ownerId), page, ({ id }) => id, 'descending'),
    owed: async (ownerId) =>
      table.scan((all) =>
        all
          .filter((invoice) => invoice.ownerId === ownerId && invoice.status === 'open')
          .reduce((sum, { cents }) => sum + cents, 0),
      ),
  };
}
