import type { Result } from 'neverthrow';
import type {
  Delivery,
  DeliveryId,
  FailedDelivery,
  Receiver,
  Refusal,
} from '../../domain/webhooks/delivery.ts';
import type { Page, PageRequest } from '../shared/page.ts';

/** The way into the queue. What is added joins the transaction, and is dropped by a rollback. */
export interface Outbox {
  readonly receivers: readonly Receiver[];
  add(deliveries: readonly Delivery[], delaySeconds?: number): Promise<void>;
}

/** The way out of the queue. Each delivery is handed over at least once, in no set order. */
export interface DeliveryQueue {
  /** Works each receiver's deliveries apart from the others'. A throw brings a delivery back. */
  consume(handle: (delivery: Delivery) => Promise<void>): Promise<void>;
  /** How long the oldest delivery that is due has waited. */
  lagSeconds(): Promise<number>;
  /** Waits for the attempts under way. */
  stop(): Promise<void>;
}

export type SendWebhook = (delivery: Delivery) => Promise<Result<void, Refusal>>;

export interface FailedDeliveryRepository {
  /** Adds or replaces the record, and marks its receiver as failing. */
  save(failed: FailedDelivery): Promise<void>;
  find(id: DeliveryId): Promise<FailedDelivery | undefined>;
  /** Forgets any failure of this delivery, and marks its receiver as working. */
  settle(delivery: Delivery): Promise<void>;
  /** Newest first. */
  list(page: PageRequest<DeliveryId>): Promise<Page<FailedDelivery, DeliveryId>>;
  /** The receiver's latest failure, unless it has taken a delivery since. */
  failing(receiver: Receiver): Promise<FailedDelivery | undefined>;
  /** Removes up to `limit` records, and says how many. */
  removeOlderThan(moment: Date, limit: number): Promise<number>;
}

export interface WebhookRepositories {
  readonly outbox: Outbox;
  readonly failedDeliveries: FailedDeliveryRepository;
}
