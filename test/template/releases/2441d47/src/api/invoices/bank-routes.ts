import { z } from '@hono/zod-openapi';
import { err, ok } from 'neverthrow';
import type { InvoiceRepositories } from '../../application/invoices/ports.ts';
import { payInvoice } from '../../application/invoices/write-invoices.ts';
import { checkAmount } from '../../domain/invoices/amounts.ts';
import type { InvoiceId } from '../../domain/invoices/invoice.ts';
import type { Actor, UserId } from '../../domain/shared/actor.ts';
import { invalid } from '../../domain/shared/errors.ts';
import { fail, succeed, type Outcome } from '../../domain/shared/outcome.ts';
import { content } from '../shared/content.ts';
import { beforeDeadline } from '../shared/deadline.ts';
import { id } from '../shared/fields.ts';
import type { Success } from '../shared/mapper.ts';
import type { Call, Route } from '../shared/route.ts';

const bank: Actor = { id: 'bank' as UserId, name: 'The bank', roles: ['bank'] };
const payment = z.object({ id: id<InvoiceId>(), cents: z.int() });

/** The bank's own format, so it is no `endpoint`, and opens its own transaction. */
async function receivePayment({ request, services }: Call<InvoiceRepositories>) {
  const sent = payment.safeParse(await request.json());
  if (!sent.success) {
    const error = invalid([{ code: 'bad_format', detail: 'Not a payment.', field: [] }]);
    return err({ error, warnings: [] });
  }
  const { now, newId } = services;
  const rest = {
    actor: bank,
    now,
    newId,
    expectedVersions: 'any' as const,
    publish: () => undefined,
  };
  const paid = await services.store.transaction((store) =>
    payInvoice(sent.data, { ...rest, store }),
  );
  return paid.map(({ value, warnings }) => ({
    value: { status: 200 as const, json: { status: value.status } },
    warnings,
  }));
}

async function ping({ services }: Call): Promise<Outcome<Success>> {
  const wasAbandoned = await beforeDeadline(2000, async (isAbandoned) => {
    await services.store.ping();
    return isAbandoned();
  });
  return succeed({ status: 200, json: { wasAbandoned } });
}

export const bankRoutes: Route<InvoiceRepositories>[] = [
  { method: 'post', path: '/bank/payments', access: 'public', handle: receivePayment },
  { method: 'get', path: '/bank/ping', access: 'probe', handle: ping },
  {
    method: 'get',
    path: '/bank/customer',
    handle: (_, actor) => ok({ value: { status: 200, json: { id: actor.id } }, warnings: [] }),
  },
  {
    method: 'get',
    path: '/bank/quotes/{cents}',
    access: 'public',
    handle: ({ request }) =>
      checkAmount(Number(request.param('cents'))).match(
        ({ value }) => content(`${value} cents`, 'text/plain'),
        ({ error, warnings }) => fail(error, warnings),
      ),
  },
];
