import { requireTenant } from '../../domain/orders/caller.ts';
import { orderNotFound } from '../../domain/orders/codes.ts';
import type { OrderId } from '../../domain/orders/order.ts';
import { everyPage, requestPage, useCase, type PageRequest, type Paging } from '../shared/index.ts';
import type { OrderContext } from './ports.ts';

export const getOrder = useCase(async function* (id: OrderId, { actor, store }: OrderContext) {
  const tenantId = yield* requireTenant(actor);
  const order = await store.orders.find(id);
  if (order?.tenantId === tenantId) return order;
  return orderNotFound();
});

export const listOrders = useCase(async function* (paging: Paging<OrderId>, context: OrderContext) {
  const tenantId = yield* requireTenant(context.actor);
  return context.store.orders.list(tenantId, yield* requestPage(paging));
});

export const exportOrders = useCase(async function* (_: undefined, { actor, store }: OrderContext) {
  const tenantId = yield* requireTenant(actor);
  return everyPage((page: PageRequest<OrderId>) => store.orders.list(tenantId, page));
});
