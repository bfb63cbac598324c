import { err } from 'neverthrow';
import { requireRole } from '../../domain/shared/actor.ts';
import {
  deliveryNotFound,
  nextAttempt,
  receiverRemoved,
  type DeliveryId,
} from '../../domain/webhooks/delivery.ts';
import { requestPage, type Paging } from '../shared/page.ts';
import { useCase, type Context } from '../shared/use-case.ts';
import type { WebhookRepositories } from './ports.ts';

type WebhookContext = Context<WebhookRepositories>;

export const listFailedDeliveries = useCase(async function* (
  paging: Paging<DeliveryId>,
  { store, actor }: WebhookContext,
) {
  yield* requireRole(actor, 'admin');
  return store.failedDeliveries.list(yield* requestPage(paging));
});

export const retryDelivery = useCase(async function* (id: DeliveryId, context: WebhookContext) {
  const { failedDeliveries, outbox } = context.store;
  yield* requireRole(context.actor, 'admin');
  const failed = await failedDeliveries.find(id);
  if (!failed) return yield* err(deliveryNotFound({ detail: deliveryNotFound.example }));
  if (!outbox.receivers.some((receiver) => receiver.id === failed.delivery.receiver.id)) {
    return yield* err(receiverRemoved({ detail: receiverRemoved.example }));
  }
  await outbox.add([nextAttempt(failed.delivery)]);
  return { ...failed, retryAt: context.now() };
});
