import { z } from 'zod';
import { orderRoutes } from '../api/orders/routes.ts';
import { chargeOrder } from '../application/orders/charge-order.ts';
import { expireOrders } from '../application/orders/expire-orders.ts';
import { tenantOf } from '../domain/orders/caller.ts';
import { memoryOrders } from '../infrastructure/orders/memory-orders.ts';
import { postgresOrders } from '../infrastructure/orders/postgres-orders.ts';
import { httpPayments, signatures } from '../infrastructure/orders/provider.ts';
import { signingSecret, webUrl } from '../infrastructure/shared/index.ts';
import { feature } from '../platform/feature.ts';

export const orders = feature({
  migrations: 'orders',
  postgres: (session) => ({ orders: postgresOrders(session) }),
  memory: (session) => ({ orders: memoryOrders(session) }),
  routes: orderRoutes,
  settings: z.object({ PAYMENT_URL: webUrl, PAYMENT_SECRET: signingSecret.optional() }),
  lookups: ({ PAYMENT_SECRET }) => ({ signatures: signatures(PAYMENT_SECRET) }),
  effects: ({ PAYMENT_URL }) => ({ payments: httpPayments(PAYMENT_URL) }),
  jobs: () => [chargeOrder, expireOrders],
  tenantOf,
});
