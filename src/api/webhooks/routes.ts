import { z } from '@hono/zod-openapi';
import {
  findRetryable,
  listFailedDeliveries,
  retryDelivery,
} from '../../application/webhooks/manage-deliveries.ts';
import { limitCapped } from '../../domain/shared/index.ts';
import {
  deliveryNotFound,
  receiverRemoved,
  type DeliveryId,
} from '../../domain/webhooks/delivery.ts';
import { endpoint, id, paged, pagingFields } from '../shared/index.ts';
import { deliveryDto, presentDelivery } from './dto.ts';

const tag = {
  name: 'Webhooks',
  description: 'Deliveries that a receiver has not accepted. For admins.',
};

export const deliveryRoutes = [
  endpoint({
    id: 'listFailedDeliveries',
    method: 'get',
    path: '/webhook-deliveries',
    tag,
    access: { role: 'admin' },
    summary: 'List failed deliveries',
    description:
      'Newest first. A delivery is listed from its first failure until it succeeds, or for 30 days after its last.',
    query: z.object(pagingFields(id<DeliveryId>())),
    useCase: listFailedDeliveries,
    input: ({ query }) => query,
    errors: [],
    warnings: [limitCapped],
    response: paged(deliveryDto, presentDelivery),
  }),
  endpoint({
    id: 'retryDelivery',
    method: 'post',
    path: '/webhook-deliveries/{id}/retry',
    tag,
    access: { role: 'admin' },
    summary: 'Retry a delivery now',
    description:
      'Queues one more attempt, under the same `webhook-id`, also after the service has given up.',
    params: z.object({ id: id<DeliveryId>() }),
    before: findRetryable,
    useCase: retryDelivery,
    input: ({ params }) => params.id,
    errors: [deliveryNotFound, receiverRemoved],
    warnings: [],
    response: { schema: deliveryDto, present: presentDelivery },
  }),
];
