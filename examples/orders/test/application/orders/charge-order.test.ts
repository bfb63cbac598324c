import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { chargeOrder } from '../../../src/application/orders/charge-order.ts';
import { placeOrder } from '../../../src/application/orders/place-order.ts';
import { actor, inMemory } from '../../support/index.ts';

test('an attempt after the verdict gives that verdict, and does not ask the provider', async () => {
  const verdicts = [{ status: 'paid' }, { status: 'declined' }];
  const shop = await inMemory({ ports: { payments: { charge: async () => ok(verdicts.pop()) } } });
  const charge = { amount: 100, card: 'tok_visa' };
  const { id } = (await shop.write(placeOrder, charge, actor('ada', [], { org_id: 'acme' }))).value;

  for (let attempt = 0; attempt < 2; attempt++)
    expect((await shop.attempt(chargeOrder, { orderId: id, ...charge })).codes).toEqual([
      'order.payment_declined',
    ]);
  expect(verdicts).toHaveLength(1);
});
