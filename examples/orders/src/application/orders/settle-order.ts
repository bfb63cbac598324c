import { settle, type OrderId, type Verdict } from '../../domain/orders/order.ts';
import { useCase } from '../shared/index.ts';
import type { OrderContext } from './ports.ts';

export interface Settlement extends Verdict {
  readonly orderId: OrderId;
}

export const settleOrder = useCase(async function* (
  settlement: Settlement,
  { store }: OrderContext,
) {
  const order = await store.orders.lock(settlement.orderId);
  if (!order) throw new Error('An order is never removed');
  const settled = settle(order, settlement);
  await store.orders.save(settled);
  return settled;
});
