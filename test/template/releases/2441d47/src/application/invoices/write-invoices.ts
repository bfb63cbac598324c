import { err } from 'neverthrow';
import { total } from '../../domain/invoices/amounts.ts';
import { wrongAmount, type Invoice, type InvoiceId } from '../../domain/invoices/invoice.ts';
import { unwrap } from '../../domain/shared/outcome.ts';
import { checkVersion } from '../../domain/shared/version.ts';
import { noChange } from '../../domain/shared/warnings.ts';
import { useCase, type PublishedEvent } from '../shared/use-case.ts';
import type { InvoiceContext } from './ports.ts';
import { getInvoice } from './read-invoices.ts';

export type NewInvoice = Pick<Invoice, 'name'> & { lines: readonly number[]; dueAt?: Date };

export const createInvoice = useCase(async function* (input: NewInvoice, context: InvoiceContext) {
  const { store, actor, newId, now } = context;
  const invoice: Invoice = {
    id: newId(),
    ownerId: actor.id,
    name: input.name,
    cents: yield* unwrap(total(input.lines)),
    status: 'open',
    version: 1,
    dueAt: input.dueAt ?? new Date(now().getTime() + 30 * 24 * 60 * 60 * 1000),
  };
  yield* await store.invoices.add(invoice);
  return invoice;
});

const paidEvent = ({ id }: Invoice): PublishedEvent => ({ type: 'invoice.paid', data: { id } });

/** It writes before it checks the amount, so a failure shows whether the write is rolled back. */
export const payInvoice = useCase(async function* (
  { id, cents }: { id: InvoiceId; cents: number },
  context: InvoiceContext,
) {
  const invoice = yield* unwrap(await getInvoice(id, context));
  yield* checkVersion(invoice.version, context.expectedVersions);
  if (invoice.status === 'paid') {
    yield noChange({ detail: 'It is paid already.' });
    return invoice;
  }
  const paid: Invoice = { ...invoice, status: 'paid', version: invoice.version + 1 };
  await context.store.invoices.update(paid);
  if (cents !== invoice.cents) yield* err(wrongAmount({ detail: wrongAmount.example }));
  context.publish(paidEvent(paid));
  return paid;
});
