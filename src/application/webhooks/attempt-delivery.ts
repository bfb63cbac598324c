import { ok, type Result } from 'neverthrow';
import {
  nextAttempt,
  retryDelay,
  type Delivery,
  type Refusal,
} from '../../domain/webhooks/delivery.ts';
import type { Store } from '../shared/store.ts';
import type { SendWebhook, WebhookRepositories } from './ports.ts';

export interface Courier {
  readonly store: Store<WebhookRepositories>;
  readonly send: SendWebhook;
  readonly now: () => Date;
  readonly random: () => number;
}

/** Makes one attempt. A failure is recorded, and the next attempt queued, in one transaction. */
export async function attemptDelivery(
  delivery: Delivery,
  { store, send, now, random }: Courier,
): Promise<Result<void, Refusal>> {
  // An admin's retry overtakes the scheduled one, which then finds its turn taken.
  const earlier = await store.reads.failedDeliveries.find(delivery.id);
  if (delivery.attempt !== (earlier?.delivery.attempt ?? 0) + 1) return ok();

  const sent = await send(delivery);
  const recorded = await store.transaction(async ({ failedDeliveries, outbox }) => {
    if (sent.isOk()) {
      await failedDeliveries.settle(delivery);
      return ok();
    }
    const failedAt = now();
    const delay = retryDelay(delivery.attempt, random());
    const retryAt = delay === null ? null : new Date(failedAt.getTime() + delay * 1000);
    await failedDeliveries.save({ delivery, refusal: sent.error, failedAt, retryAt });
    if (delay !== null) await outbox.add([nextAttempt(delivery)], delay);
    return ok();
  });
  return recorded.andThen(() => sent);
}
