import { z } from '@hono/zod-openapi';
import type { FailedDelivery } from '../../domain/webhooks/delivery.ts';

export const deliveryDto = z
  .object({
    id: z.uuid().describe('The `webhook-id` that the receiver gets.'),
    type: z.string(),
    receiver: z.string().describe('The origin of its URL. The rest may hold a secret.'),
    attempts: z.int(),
    lastError: z.object({
      code: z.string().describe("The receiver's status, `timeout`, or a network error's code."),
      message: z.string().describe('The first 500 characters of its answer.'),
    }),
    failedAt: z.iso.datetime(),
    retryAt: z.iso.datetime().nullable().describe('Null once the service has given up.'),
    correlationId: z.string().describe('Of the request that caused the event.'),
  })
  .meta({
    id: 'FailedDelivery',
    example: {
      id: '019b4a6e-7c00-7000-8000-00000000000d',
      type: 'thing.created',
      receiver: 'https://hooks.example.com',
      attempts: 3,
      lastError: { code: '502', message: 'Bad Gateway' },
      failedAt: '2027-03-04T09:30:00.000Z',
      retryAt: '2027-03-04T09:30:12.000Z',
      correlationId: '5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13',
    },
  });

export function presentDelivery({
  delivery,
  refusal,
  failedAt,
  retryAt,
}: FailedDelivery): z.output<typeof deliveryDto> {
  return {
    id: delivery.id,
    type: delivery.type,
    receiver: delivery.receiver.name,
    attempts: delivery.attempt,
    lastError: { code: refusal.code, message: refusal.message },
    failedAt: failedAt.toISOString(),
    retryAt: retryAt?.toISOString() ?? null,
    correlationId: delivery.correlationId,
  };
}
