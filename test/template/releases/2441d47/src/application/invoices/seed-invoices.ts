import { parseName } from '../../domain/invoices/invoice.ts';
import { demoAdmin, type Seed } from '../shared/seed.ts';
import type { InvoiceRepositories } from './ports.ts';
import { createInvoice } from './write-invoices.ts';

export const seedInvoices: Seed<InvoiceRepositories> = async (context) => {
  if ((await context.store.invoices.owed(demoAdmin.id)) > 0) return;
  const name = parseName('Welcome')._unsafeUnwrap();
  const created = await createInvoice({ name, lines: [100] }, context);
  if (created.isErr()) throw new Error(created.error.error.detail);
};
