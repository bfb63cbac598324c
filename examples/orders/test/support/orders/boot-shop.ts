import { httpPayments } from '../../../src/infrastructure/orders/provider.ts';
import { boot } from '../index.ts';
import { startProvider } from './provider.ts';

export const PAYMENT_SECRET = `whsec_${Buffer.from('a secret for tests only').toString('base64')}`;

export const anOrder = { amount: 1999, card: 'tok_visa' };
export const keyed = { 'idempotency-key': 'order-1' };

/** The service, its provider, and a buyer. With `timeoutMs`, the test has its own adapter. */
export async function bootShop(store, { timeoutMs } = {}) {
  const provider = await startProvider();
  const api = await boot(store, {
    env: { PAYMENT_URL: provider.url, PAYMENT_SECRET },
    ports: timeoutMs && { payments: httpPayments(provider.url, timeoutMs) },
  });
  const memberOf = (org_id, claims) => api.signIn('buyer', [], { org_id, ...claims });
  // Signs in each time, as a test may have travelled past a token's end.
  const statuses = async () =>
    (await (await memberOf('acme')).all('orders')).map(({ status }) => status);
  return { ...api, provider, memberOf, statuses, buyer: await memberOf('acme') };
}
