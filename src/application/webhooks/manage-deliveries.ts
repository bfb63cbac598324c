import {
  deliveryNotFound,
  nextAttempt,
  receiverRemoved,
  type DeliveryId,
  type FailedDelivery,
} from '../../domain/webhooks/delivery.ts';
import {
  requestPage,
  useCase,
  type Context,
  type LookupContext,
  type Paging,
} from '../shared/index.ts';
import { queueOf } from './deliver.ts';
import type { WebhookLookups, WebhookRepositories } from './ports.ts';

type WebhookContext = Context<WebhookRepositories>;

export const listFailedDeliveries = useCase(async function* (
  paging: Paging<DeliveryId>,
  { store }: WebhookContext,
) {
  return store.failedDeliveries.list(yield* requestPage(paging));
});

export const findRetryable = useCase(async function* (
  id: DeliveryId,
  { store, lookups }: LookupContext<WebhookRepositories, WebhookLookups>,
) {
  const failed = await store.failedDeliveries.find(id);
  if (!failed) return deliveryNotFound();
  const receivers = yield* lookups.webhookReceivers.list();
  if (!receivers.some((receiver) => receiver.id === failed.delivery.receiver.id))
    return receiverRemoved();
  return failed;
});

export const retryDelivery = useCase(async function* (
  failed: FailedDelivery,
  context: WebhookContext,
) {
  context.enqueue(queueOf(failed.delivery.receiver), nextAttempt(failed.delivery));
  return { ...failed, retryAt: context.now() };
});
