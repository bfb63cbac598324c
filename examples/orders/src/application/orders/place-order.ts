import { requireTenant } from '../../domain/orders/caller.ts';
import { largeAmount } from '../../domain/orders/codes.ts';
import { LARGE_AMOUNT, type Order } from '../../domain/orders/order.ts';
import { useCase } from '../shared/index.ts';
import { chargeOrder } from './charge-order.ts';
import type { Charge, OrderContext } from './ports.ts';

/** It may be rolled back or run again, so it only queues the charge. */
export const placeOrder = useCase(async function* (
  { amount, card }: Omit<Charge, 'orderId'>,
  { actor, store, newId, now, enqueue }: OrderContext,
) {
  const tenantId = yield* requireTenant(actor);
  if (amount > LARGE_AMOUNT) yield largeAmount({ field: ['amount'] });
  const order: Order = {
    id: newId(),
    tenantId,
    amount,
    status: 'pending',
    reason: null,
    createdAt: now(),
  };
  await store.orders.save(order);
  enqueue(chargeOrder, { orderId: order.id, amount, card });
  return order;
});
