import { PENDING_HOURS } from '../../domain/orders/order.ts';
import { job, useCase, type JobContext, type Tick } from '../shared/index.ts';
import type { OrderContext, OrderRepositories } from './ports.ts';

const expire = useCase(async function* (_: undefined, { store, now }: OrderContext) {
  await store.orders.expire(new Date(now().getTime() - PENDING_HOURS * 60 * 60 * 1000));
});

export const expireOrders = job({
  name: 'expire-orders',
  schedule: { cron: '* * * * *' },
  useCase: useCase(async function* (_: Tick, { transaction }: JobContext<OrderRepositories>) {
    yield* transaction(expire, undefined);
  }),
});
