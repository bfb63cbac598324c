import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { retryDelay } from '../../../src/domain/webhooks/delivery.ts';
import { createSender, receiverAt } from '../../../src/infrastructure/webhooks/sender.ts';
import { webhookSettings } from '../../../src/infrastructure/webhooks/settings.ts';
import { times } from '../../support/matrix.ts';
import { startReceiver, WEBHOOK_SECRET } from '../../support/receiver.ts';
import { freePort } from '../../support/servers.ts';

const receiver = { id: 'one', name: 'https://one.example' };
const aDelivery = (changes) => ({
  id: randomUUID(),
  receiver,
  type: 't',
  body: '{}',
  attempt: 1,
  traceId: 't',
  correlationId: 'c',
  ...changes,
});
const sendTo = (url) =>
  createSender(webhookSettings.parse({ WEBHOOK_URLS: url, WEBHOOK_SECRET }), 0.5).send(
    aDelivery({ receiver: receiverAt(url) }),
  );

test('the first retry comes within 4 s, and the last after about a day', () => {
  expect([retryDelay(1, 0), retryDelay(1, 1), retryDelay(42, 0)]).toEqual([4, 2, null]);
  const hours =
    times(41, (index) => retryDelay(index + 1, 0.5)).reduce((sum, delay) => sum + delay) / 3600;
  expect(Math.round(hours)).toBe(24);
});

test('the sender follows no redirect', async () => {
  const elsewhere = await startReceiver();
  const { url } = await startReceiver((response) =>
    response.writeHead(307, { location: elsewhere.url }).end(),
  );
  expect((await sendTo(url)).code).toBe('307');
  expect(elsewhere.attempts).toEqual([]);
});

test('the sender gives up on silence, on a closed port, and on reading an endless answer', async () => {
  expect((await sendTo((await startReceiver(() => {})).url)).code).toBe('timeout');
  expect((await sendTo(`http://127.0.0.1:${await freePort()}/`)).code).toBe('ECONNREFUSED');
  const endless = await startReceiver((response) =>
    response.writeHead(500).write('\0'.repeat(100_000)),
  );
  expect(await sendTo(endless.url)).toEqual({ code: '500', message: '\uFFFD'.repeat(500) });
});
