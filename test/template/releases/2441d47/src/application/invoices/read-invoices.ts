import { err, ok, ResultAsync } from 'neverthrow';
import { checkAmount } from '../../domain/invoices/amounts.ts';
import { invoiceNotFound, overdue, type InvoiceId } from '../../domain/invoices/invoice.ts';
import { hasRole, requireRole, type UserId } from '../../domain/shared/actor.ts';
import type { Forbidden } from '../../domain/shared/errors.ts';
import { fail, succeed, unwrap } from '../../domain/shared/outcome.ts';
import { requestPage, type Paging } from '../shared/page.ts';
import { useCase, type UseCase } from '../shared/use-case.ts';
import type { InvoiceContext, InvoiceRepositories } from './ports.ts';

export const getInvoice = useCase(async function* (id: InvoiceId, context: InvoiceContext) {
  const { store, actor, now } = context;
  const found = await store.invoices.find(id);
  if (!found || (found.ownerId !== actor.id && !hasRole(actor, 'bank')))
    return yield* err(invoiceNotFound({ detail: invoiceNotFound.example }));
  if (found.status === 'open' && found.dueAt < now()) yield overdue({ detail: overdue.example });
  return found;
});

export const listInvoices = useCase(async function* (
  paging: Paging<InvoiceId>,
  { store, actor }: InvoiceContext,
) {
  return store.invoices.list(actor.id, yield* requestPage(paging));
});

/** Takes what another use case gave apart, in each way that a Result allows. */
export const describeInvoice = useCase(async function* (id: InvoiceId, context: InvoiceContext) {
  const found = await getInvoice(id, context);
  const exists = found.map(() => true).unwrapOr(false);
  const name = yield* found.map(({ value }) => value.name).mapErr(({ error }) => error);
  const status = yield* unwrap(found.map((won) => ({ ...won, value: won.value.status })));
  const copies = yield* unwrap<number, never, never>(ok({ value: 3, warnings: [] }));
  const isPayable = await new ResultAsync(getInvoice(id, context))
    .andThen(({ value }) => checkAmount(value.cents))
    .match(
      () => true,
      () => false,
    );
  return { exists, name, status, copies, isPayable };
});

/** Written by hand, to the type. */
export const owedBy: UseCase<UserId, InvoiceRepositories, number, Forbidden, never> = async (
  ownerId,
  { actor, store },
) => {
  const allowed = requireRole(actor, 'accountant');
  return allowed.isErr() ? fail(allowed.error) : succeed(await store.invoices.owed(ownerId));
};

/** Written by hand, with neverthrow alone. */
export async function owedByMe(_: undefined, { actor, store }: InvoiceContext) {
  const cents = await store.invoices.owed(actor.id);
  return cents > 0
    ? ok({ value: cents, warnings: [] })
    : err({ error: invoiceNotFound({ detail: 'You have no open invoice.' }), warnings: [] });
}
