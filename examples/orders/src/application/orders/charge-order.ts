import { paymentDeclined } from '../../domain/orders/codes.ts';
import { isOpen } from '../../domain/orders/order.ts';
import { job, useCase, type JobContext } from '../shared/index.ts';
import type { Charge, OrderRepositories, Payments } from './ports.ts';
import { settleOrder } from './settle-order.ts';

type Context = JobContext<OrderRepositories, { payments: Payments }>;

/** Whoever runs it, and however often, it gives the order's real result. */
const charge = useCase(async function* (input: Charge, { store, effects, transaction }: Context) {
  const { orderId } = input;
  let order = await store.orders.find(orderId);
  if (!order) throw new Error('An order is stored together with its job');
  if (isOpen(order)) {
    const verdict = yield* effects.payments.charge(input);
    order = yield* transaction(settleOrder, { orderId, ...verdict });
  }

  if (order.status === 'declined') {
    const thirdParty = { provider: 'payments', ...order.reason };
    return paymentDeclined({ related: ['orders', orderId], thirdParty });
  }
  return order;
});

export const chargeOrder = job({
  name: 'charge-order',
  // Money may have moved, so it asks for about two weeks.
  attempts: 100_000,
  backoff: { firstSeconds: 2, maxSeconds: 15 },
  concurrency: 20,
  timeoutSeconds: 12,
  useCase: charge,
});
