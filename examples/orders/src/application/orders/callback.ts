import { orderNotFound } from '../../domain/orders/codes.ts';
import { useCase, type LookupContext } from '../shared/index.ts';
import type { OrderRepositories, Signatures } from './ports.ts';
import type { Settlement } from './settle-order.ts';

interface Callback {
  readonly settlement: Settlement;
  readonly rawBody: Uint8Array;
  readonly headers: Record<string, string>;
}

/** The provider has no token, so its signature is checked before any transaction begins. */
export const verifyCallback = useCase(async function* (
  { settlement, rawBody, headers }: Callback,
  { lookups, store }: LookupContext<OrderRepositories, { signatures: Signatures }>,
) {
  yield* lookups.signatures.verify(rawBody, headers);
  if (await store.orders.find(settlement.orderId)) return settlement;
  return orderNotFound();
});
