import { defineError, defineWarning } from '../shared/index.ts';

export const largeAmount = defineWarning({
  code: 'order.large_amount',
  severity: 'warning',
  title: 'Amount is large',
  meaning: 'The amount is above 100,000 cents.',
  fix: 'Check that the amount is in cents.',
  example: 'The amount is above 100,000 cents. Check that it is right.',
});

export const orderNotFound = defineError({
  code: 'order.not_found',
  category: 'not_found',
  title: 'Order not found',
  meaning: "The caller's organisation has no order with this id.",
  fix: 'Check the id against the list of orders.',
  example: 'No order has this id. Check it against the list of orders.',
});

export const paymentDeclined = defineError({
  code: 'order.payment_declined',
  category: 'payment_required',
  title: 'Payment was declined',
  meaning: 'The provider refused the card. Its reason is in `thirdParty`.',
  fix: 'Place a new order with another card.',
  example: 'The card was declined. Place a new order with another card.',
});

const unknown = {
  meaning: 'The order is pending, and the card may have been charged. The service keeps asking.',
  fix: 'Repeat the request under the same `Idempotency-Key`, or read the order later.',
  example: 'The order is pending. Do not place it again: repeat it under the same key.',
};

export const paymentFailed = defineError({
  code: 'order.payment_unknown',
  category: 'bad_gateway',
  title: 'Payment provider gave no usable answer',
  ...unknown,
});

export const paymentTimedOut = defineError({
  code: 'order.payment_timeout',
  category: 'gateway_timeout',
  title: 'Payment provider did not answer in time',
  ...unknown,
});

export const badSignature = defineError({
  code: 'order.bad_signature',
  category: 'forbidden',
  title: 'Signature is not valid',
  meaning: 'The callback is not signed with `PAYMENT_SECRET`, or is over five minutes old.',
  fix: 'Check the secret on both sides, and their clocks.',
  example: 'The signature does not match this body and time.',
});
