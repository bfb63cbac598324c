import {
  failingWarning,
  nextAttempt,
  retryDelay,
  type Answer,
  type Delivery,
  type DeliveryId,
  type Receiver,
} from '../../domain/webhooks/delivery.ts';
import {
  job,
  useCase,
  type Context,
  type Job,
  type JobContext,
  type Queueable,
  type RecordedEvent,
} from '../shared/index.ts';
import type { WebhookEffects, WebhookRepositories } from './ports.ts';

type Courier = JobContext<WebhookRepositories, WebhookEffects>;

/** Each receiver has a queue of its own, so that a slow one holds up no other. */
export const queueOf = ({ id }: Receiver): Queueable<Delivery> => ({ queue: `webhooks-${id}` });

/** The body is fixed here, so every attempt sends the same bytes. */
function toDelivery(event: RecordedEvent, id: string, receiver: Receiver): Delivery {
  const { type, at, data, traceId, correlationId, warnings } = event;
  const body = JSON.stringify({
    type,
    timestamp: at.toISOString(),
    data,
    correlationId,
    ...(warnings.length > 0 && { warnings }),
  });
  return { id: id as DeliveryId, receiver, type, body, attempt: 1, traceId, correlationId };
}

/** Admins see a refusal from the first attempt on, and can overtake the retry that is queued. */
const record = useCase(async function* (
  { delivery, answer }: { delivery: Delivery; answer?: Answer },
  { store, now, enqueue }: Context<WebhookRepositories>,
) {
  if (!answer) return store.failedDeliveries.settle(delivery);
  const delay = retryDelay(delivery.attempt, Math.random(), answer);
  const retryAt = delay === null ? null : new Date(now().getTime() + delay * 1000);
  const refusal = { code: answer.code, message: answer.message };
  const failed = { delivery, refusal, failedAt: now(), retryAt };
  yield failingWarning(failed);
  if (retryAt) enqueue(queueOf(delivery.receiver), nextAttempt(delivery), { at: retryAt });
  return store.failedDeliveries.save(failed);
});

const deliver = useCase(async function* (delivery: Delivery, context: Courier) {
  // A retry that was overtaken finds its turn taken.
  const earlier = await context.store.failedDeliveries.find(delivery.id);
  if (delivery.attempt !== (earlier?.delivery.attempt ?? 0) + 1) return;
  const answer = yield* context.effects.webhookSender.send(delivery);
  yield* context.transaction(record, { delivery, answer });
});

/** The job that sends every event to this receiver. */
export const deliveryJob = (receiver: Receiver): Job<Delivery, Courier> =>
  job({
    name: 'webhook delivery',
    queue: queueOf(receiver).queue,
    summary: `Delivering webhooks to ${receiver.name}`,
    on: { pick: (event, id) => toDelivery(event, id, receiver) },
    concurrency: 25,
    timeoutSeconds: 12,
    // These are for faults on our side. A receiver's refusal queues a new job.
    attempts: 1000,
    backoff: { firstSeconds: 2, maxSeconds: 60 },
    useCase: deliver,
  });
