import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { onBothStores } from '../../support/matrix.ts';
import { memoRoutes as routes } from '../../support/memos.ts';
import { accept, startReceiver, webhookEnv } from '../../support/receiver.ts';

const secret = (text) => `whsec_${Buffer.from(text.repeat(24)).toString('base64')}`;

onBothStores('a receiver', (store) => {
  async function failureAfter(status, headers) {
    const receiver = await startReceiver((response) => response.writeHead(status, headers).end());
    const { user, admin } = await boot(store, { routes, env: webhookEnv(receiver) });
    await user.post('memos', { text: 'a' });
    await expect.poll(() => admin.all('webhook-deliveries')).toHaveLength(1);
    return (await admin.all('webhook-deliveries'))[0];
  }

  test('that answers 410 ends the delivery, which is listed', async () => {
    expect(await failureAfter(410)).toMatchObject({ lastError: { code: '410' }, retryAt: null });
  });

  test.each([
    [429, () => '600', 10],
    [503, () => new Date(Date.now() + 1_200_000).toUTCString(), 20],
    [429, () => '9'.repeat(400), 24 * 60],
    [429, () => 'soon', 0],
  ])('that answers %i with Retry-After gets its wait (%#)', async (status, wait, minutes) => {
    const { failedAt, retryAt } = await failureAfter(status, { 'retry-after': wait() });
    expect(Math.round((Date.parse(retryAt) - Date.parse(failedAt)) / 60_000)).toBe(minutes);
  });
});

test.each([
  ['either of two secrets', `${secret('a')}  ${secret('b')}`, [2, 2]],
  ['its own secret alone', `${secret('a')}, ${secret('c')} ${secret('b')}`, [1, 2]],
])('a receiver verifies with %s', async (_, WEBHOOK_SECRET, signatures) => {
  const receivers = [
    await startReceiver(accept, secret('a')),
    await startReceiver(accept, secret('b')),
  ];
  const env = { ...webhookEnv(...receivers), WEBHOOK_SECRET };
  await (await boot('memory', { routes, env })).user.post('memos', { text: 'a' });
  const countOf = ({ attempts }) => attempts[0]?.headers['webhook-signature'].split(' ').length;
  await expect.poll(() => receivers.map(countOf)).toEqual(signatures);
});

test('secrets for more receivers than there are stop the start', async () => {
  const env = {
    WEBHOOK_URLS: 'http://127.0.0.1/',
    WEBHOOK_SECRET: `${secret('a')},${secret('b')}`,
  };
  await expect(boot('memory', { env })).rejects.toThrow('one entry for each of WEBHOOK_URLS');
});

test("with tracing off, a receiver still gets the caller's trace", async () => {
  const receiver = await startReceiver();
  const { user } = await boot('memory', { routes, env: webhookEnv(receiver) });
  const trace = { traceparent: `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01`, tracestate: 'v=1' };
  await user.post('memos', { text: 'a' }, trace);
  await expect.poll(() => receiver.attempts).toMatchObject([{ headers: trace }]);
});
