import {
  defineError,
  defineWarning,
  secondsAfter,
  type Checked,
  type Warning,
} from '../shared/index.ts';

export type DeliveryId = Checked<'DeliveryId'>;

/** Somewhere that events are sent. Its full URL may hold a secret, so only the sender knows it. */
export interface Receiver {
  readonly id: string;
  readonly name: string;
}

/** One event on its way to one receiver. It waits in a queue, so every release must read it. */
export interface Delivery {
  readonly id: DeliveryId;
  readonly receiver: Receiver;
  readonly type: string;
  readonly body: string;
  /** Counts from 1. */
  readonly attempt: number;
  readonly traceId: string;
  readonly correlationId: string;
}

/** How an attempt failed: an HTTP status or a network error's code, and what was said. */
export interface Refusal {
  readonly code: string;
  readonly message: string;
}

/** A refusal as it arrives, with the wait that the receiver asks for. */
export interface Answer extends Refusal {
  readonly retryAfterSeconds?: number;
}

export interface FailedDelivery {
  /** The latest attempt. */
  readonly delivery: Delivery;
  readonly refusal: Refusal;
  readonly failedAt: Date;
  /** Null once the service has given up. */
  readonly retryAt: Date | null;
}

export const idOf = ({ delivery }: FailedDelivery): DeliveryId => delivery.id;

const MAX_ATTEMPTS = 42;
const backoff = { firstSeconds: 4, maxSeconds: 3600 };
const MAX_WAIT_SECONDS = 24 * 60 * 60;
const GONE = '410';

/** Seconds until the next attempt, or null to give up. On average the attempts span a day. */
export function retryDelay(attempt: number, jitter: number, answer?: Answer): number | null {
  if (attempt >= MAX_ATTEMPTS || answer?.code === GONE) return null;
  const asked = Math.min(answer?.retryAfterSeconds ?? 0, MAX_WAIT_SECONDS);
  return Math.max(secondsAfter(attempt, backoff, jitter), asked);
}

export const nextAttempt = (delivery: Delivery): Delivery => ({
  ...delivery,
  attempt: delivery.attempt + 1,
});

export const deliveryNotFound = defineError({
  code: 'webhook.delivery_not_found',
  category: 'not_found',
  title: 'Failed delivery not found',
  meaning: 'No failed delivery has this id. It may have gone through in the meantime.',
  fix: 'List the failed deliveries again.',
  example: 'No failed delivery has this id. It may have gone through in the meantime.',
});

export const receiverRemoved = defineError({
  code: 'webhook.receiver_removed',
  category: 'conflict',
  title: 'Receiver is no longer configured',
  meaning: 'The delivery is for a URL that is no longer in `WEBHOOK_URLS`.',
  fix: 'Put the URL back and restart, or let the delivery expire.',
  example: 'The receiver is no longer configured. Put its URL back to deliver this.',
});

export const webhookFailing = defineWarning({
  code: 'webhook.failing',
  severity: 'warning',
  title: 'Webhook receiver is failing',
  meaning: 'The latest delivery to a receiver failed. Only admins are told.',
  fix: "Read the receiver's answer in `thirdParty`. Deliveries are retried for about a day.",
  example: 'Deliveries to https://hooks.example.com are failing, and are being retried.',
});

export function failingWarning({ delivery: { receiver }, refusal }: FailedDelivery): Warning {
  return webhookFailing({
    detail: `Deliveries to ${receiver.name} are failing. See the list of failed deliveries.`,
    active: true,
    related: ['webhook-deliveries'],
    thirdParty: { provider: receiver.name, ...refusal },
  });
}
