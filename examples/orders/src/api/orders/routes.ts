import { z } from '@hono/zod-openapi';
import { verifyCallback } from '../../application/orders/callback.ts';
import { chargeOrder } from '../../application/orders/charge-order.ts';
import { placeOrder } from '../../application/orders/place-order.ts';
import { exportOrders, getOrder, listOrders } from '../../application/orders/read-orders.ts';
import { settleOrder } from '../../application/orders/settle-order.ts';
import * as codes from '../../domain/orders/codes.ts';
import type { OrderId } from '../../domain/orders/order.ts';
import { forbidden, limitCapped } from '../../domain/shared/index.ts';
import { endpoint, id, paged, pagingFields } from '../shared/index.ts';
import * as dto from './dto.ts';

const tag = { name: 'Orders', description: "The orders of the caller's organisation." };
const params = z.object({ id: id<OrderId>() });

const readOne = {
  method: 'get',
  path: '/orders/{id}',
  tag,
  summary: 'Read an order',
  description: "Another organisation's order does not exist.",
  params,
  useCase: getOrder,
  input: (parts: { params: z.output<typeof params> }) => parts.params.id,
  errors: [forbidden, codes.orderNotFound],
  warnings: [],
} as const;

export const orderRoutes = [
  endpoint({
    id: 'placeOrder',
    method: 'post',
    path: '/orders',
    tag,
    summary: 'Place and pay an order',
    description: 'Send an `Idempotency-Key`. After a 5xx, a repeat gets the real result.',
    body: dto.newOrderDto,
    input: ({ body }) => body,
    useCase: placeOrder,
    awaits: chargeOrder,
    errors: [forbidden, codes.paymentDeclined, codes.paymentFailed, codes.paymentTimedOut],
    warnings: [codes.largeAmount],
    response: {
      schema: dto.orderDto,
      present: dto.presentOrder,
      location: (order) => ['orders', order.id],
    },
  }),
  endpoint({
    id: 'listOrders',
    method: 'get',
    path: '/orders',
    tag,
    summary: 'List orders',
    description: 'Newest first.',
    query: z.object(pagingFields(id<OrderId>())),
    input: ({ query }) => query,
    useCase: listOrders,
    errors: [forbidden],
    warnings: [limitCapped],
    response: paged(dto.orderDto, dto.presentOrder),
  }),
  endpoint({
    id: 'exportOrders',
    method: 'get',
    path: '/orders/export',
    tag,
    access: { scope: 'orders:export' },
    summary: 'Export all orders',
    description: 'Newest first, as CSV.',
    input: () => undefined,
    useCase: exportOrders,
    errors: [forbidden],
    warnings: [],
    response: {
      mediaType: 'text/csv',
      download: (pages) => ({ name: 'orders.csv', content: dto.toCsv(pages) }),
    },
  }),
  endpoint({
    ...readOne,
    id: 'getOrder',
    response: { schema: dto.orderDto, present: dto.presentOrder },
  }),
  endpoint({
    ...readOne,
    id: 'getOrderV2',
    firstVersion: 'v2',
    response: { schema: dto.orderV2Dto, present: dto.presentOrderV2 },
  }),
  endpoint({
    id: 'receivePaymentCallback',
    method: 'post',
    path: '/payment-callbacks',
    tag,
    access: 'public',
    summary: 'Report how a charge ended',
    description: 'For the payment provider, who signs it by Standard Webhooks.',
    headers: dto.signatureHeaders,
    body: dto.callbackDto,
    input: ({ body, rawBody, headers }) => ({
      settlement: { orderId: body.key, status: body.status },
      rawBody,
      headers,
    }),
    before: verifyCallback,
    useCase: settleOrder,
    errors: [codes.badSignature, codes.orderNotFound],
    warnings: [],
    response: 'no content',
  }),
];
