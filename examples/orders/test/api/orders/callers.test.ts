import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { onBothStores } from '../../support/index.ts';
import { anOrder, bootShop, keyed, PAYMENT_SECRET } from '../../support/orders/boot-shop.ts';
import { breakDown } from '../../support/orders/provider.ts';

let signatures = 0;

function signed(body) {
  const now = new Date(Date.now() - 1000 * signatures++);
  return {
    'webhook-id': 'event-1',
    'webhook-timestamp': String(Math.floor(now / 1000)),
    'webhook-signature': new Webhook(PAYMENT_SECRET).sign('event-1', now, body),
  };
}

onBothStores('orders', (store) => {
  test('of one tenant do not exist for another, even for the same person and key', async () => {
    const { buyer, memberOf } = await bootShop(store);
    const elsewhere = await memberOf('globex');
    const ours = await buyer.post('orders', anOrder, keyed);
    const theirs = await elsewhere.post('orders', anOrder, keyed);

    expect(theirs.body.id).not.toBe(ours.body.id);
    expect((await elsewhere.get('orders?limit=999')).body.items).toEqual([theirs.body]);
    expect((await buyer.get(ours.headers.location)).body).toEqual(ours.body);
    for (const root of ['/api/v1', '/api/v2'])
      expect((await elsewhere.get(`${root}/orders/${ours.body.id}`)).status).toBe(404);
  });

  test('need a tenant', async () => {
    const { memberOf, buyer } = await bootShop(store);
    const { id } = (await buyer.post('orders', anOrder)).body;
    const nobody = await memberOf(undefined, { scope: 'orders:export' });
    expect((await nobody.post('orders', anOrder)).body.code).toBe('auth.forbidden');
    for (const path of ['orders', 'orders/export', `orders/${id}`, `/api/v2/orders/${id}`])
      expect((await nobody.get(path)).body.code).toBe('auth.forbidden');
  });

  test('are exported only with the scope', async () => {
    const { buyer, memberOf } = await bootShop(store);
    const { id } = (await buyer.post('orders', anOrder)).body;
    expect((await buyer.get('orders/export')).body.code).toBe('auth.insufficient_scope');
    const exporter = await memberOf('acme', { scope: 'openid orders:export' });
    expect((await exporter.get('orders/export')).text).toBe(
      `id,amount,status\r\n${id},1999,paid\r\n`,
    );
  });

  test('have another shape in v2, which serves the rest as v1 does', async () => {
    const { buyer } = await bootShop(store);
    const { body, headers } = await buyer.post('/api/v2/orders', anOrder);
    expect([body.amount, headers.location]).toEqual([1999, `/api/v2/orders/${body.id}`]);
    expect((await buyer.get(headers.location)).body.amount).toEqual({ cents: 1999 });
  });

  test("are settled by the provider's callback, if its bytes are signed", async () => {
    const { buyer, anonymous, provider, statuses } = await bootShop(store);
    provider.beforeAnswer = breakDown;
    await buyer.post('orders', anOrder);
    const [{ id }] = await buyer.all('orders');
    const callback = (key, status) => `{ "key":  "${key}", "status": "${status}" }`;
    const send = async (body, signedBody = body) =>
      (
        await anonymous.post('payment-callbacks', body, {
          ...signed(signedBody),
          'idempotency-key': signedBody.replace(/\W/g, ''),
        })
      ).status;

    expect(await send(callback(id, 'paid'), callback(id, 'declined'))).toBe(403);
    expect(await send(callback(crypto.randomUUID(), 'paid'))).toBe(404);
    expect(await statuses()).toEqual(['pending']);
    expect([await send(callback(id, 'paid')), await send(callback(id, 'declined'))]).toEqual([
      204, 204,
    ]);
    expect([await send(callback(id, 'paid')), await statuses()]).toEqual([204, ['paid']]);
    const forged = { ...signed('{}'), 'idempotency-key': callback(id, 'paid').replace(/\W/g, '') };
    expect((await anonymous.post('payment-callbacks', callback(id, 'paid'), forged)).status).toBe(
      403,
    );
  });
});
