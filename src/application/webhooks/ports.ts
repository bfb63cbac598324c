import type {
  Answer,
  Delivery,
  DeliveryId,
  FailedDelivery,
  Receiver,
} from '../../domain/webhooks/delivery.ts';
import type { FailureRepository } from '../shared/index.ts';

export interface WebhookLookups {
  readonly webhookReceivers: { list(): readonly Receiver[] };
}

export interface WebhookEffects {
  /** Gives the refusal, or undefined if the receiver took the delivery. */
  readonly webhookSender: { send(delivery: Delivery): Promise<Answer | undefined> };
}

/** To save a failure also marks its receiver as failing. */
export interface FailedDeliveryRepository extends FailureRepository<DeliveryId, FailedDelivery> {
  /** Forgets any failure of this delivery, and marks its receiver as working. */
  settle(delivery: Delivery): Promise<void>;
  /** The receiver's latest failure, unless it has taken a delivery since. */
  failing(receiver: Receiver): Promise<FailedDelivery | undefined>;
}

export interface WebhookRepositories {
  readonly failedDeliveries: FailedDeliveryRepository;
}
