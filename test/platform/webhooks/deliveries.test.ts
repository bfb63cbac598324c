import { randomUUID } from 'node:crypto';
import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { receiverAt } from '../../../src/infrastructure/webhooks/sender.ts';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { onBothStores } from '../../support/matrix.ts';
import { memoRoutes as routes } from '../../support/memos.ts';
import { runMain } from '../../support/program.ts';
import { accept, refuse, startReceiver, webhookEnv } from '../../support/receiver.ts';

const textsOf = (attempts) => attempts.map(({ event }) => event.data.text);

onBothStores('a webhook', (store) => {
  test('is sent, signed, for a committed write, and for nothing else', async () => {
    const receiver = await startReceiver();
    const { user } = await boot(store, { routes, env: webhookEnv(receiver) });
    await user.post('memos', { text: 'failed', fail: true });
    await user.post('memos', { text: 'thrown', throw: 'error' });
    await user.post('memos', { text: 'refused', warn: 'warning' }, { prefer: 'handling=strict' });
    await user.post('memos?dryRun=true', { text: 'rehearsed' });
    const send = () =>
      user.post(
        'memos',
        { text: 'kept', warn: 'warning' },
        { 'idempotency-key': 'k', 'x-correlation-id': 'order-7' },
      );
    const { body } = await send();
    await send();
    await user.post('memos', { text: 'last' });

    await expect.poll(() => textsOf(receiver.attempts).sort()).toEqual(['kept', 'last']);
    expect(receiver.attempts.map(({ event }) => event)).toContainEqual({
      type: 'memo.written',
      timestamp: expect.any(String),
      data: { id: body.id, text: 'kept' },
      correlationId: 'order-7',
      warnings: [{ ...body.warnings[0], dateTime: expect.any(String) }],
    });
  });

  test('that fails is retried under the same id, and admins are told meanwhile', async () => {
    const receiver = await startReceiver(refuse);
    const { user, admin } = await boot(store, {
      routes,
      env: webhookEnv({ url: `${receiver.url}?token=hunter2` }),
    });
    await user.post('memos', { text: 'a' });

    const { origin } = new URL(receiver.url);
    const thirdParty = { provider: origin, code: '502', message: 'Upstream is down' };
    await expect
      .poll(async () => (await admin.get('me')).body.warnings)
      .toMatchObject([{ code: 'webhook.failing', active: true, thirdParty }]);
    expect(await admin.all('webhook-deliveries')).toMatchObject([
      { id: receiver.attempts[0].id, receiver: origin, lastError: { code: '502' } },
    ]);
    expect(codesOf(await user.get('me'))).toEqual([]);
    expect((await user.get('webhook-deliveries')).status).toBe(403);

    receiver.answer = accept;
    await expect.poll(async () => codesOf(await admin.get('me'))).toEqual([]);
    expect(receiver.accepted()).toMatchObject([{ id: receiver.attempts[0].id }]);
    expect(await admin.all('webhook-deliveries')).toEqual([]);
  });

  test('that was given up is sent again when an admin asks', async () => {
    const receiver = await startReceiver();
    const { admin, services } = await boot(store, { env: webhookEnv(receiver) });
    async function giveUp(to) {
      const delivery = {
        id: randomUUID(),
        receiver: to,
        type: 't',
        body: '{}',
        attempt: 42,
        traceId: 't',
        correlationId: 'c',
      };
      const failed = {
        delivery,
        refusal: { code: '500', message: '' },
        failedAt: new Date(),
        retryAt: null,
      };
      await services.store.transaction(async ({ failedDeliveries }) =>
        ok(await failedDeliveries.save(failed)),
      );
      return delivery.id;
    }
    const retry = (id) => admin.post(`webhook-deliveries/${id}/retry`);

    const id = await giveUp(receiverAt(receiver.url));
    expect((await retry(id)).status).toBe(200);
    await expect.poll(async () => (await admin.all('webhook-deliveries')).length).toBe(0);
    expect(receiver.accepted()).toMatchObject([{ id }]);
    expect((await retry(id)).body.code).toBe('webhook.delivery_not_found');
    expect(
      (await retry(await giveUp({ id: 'gone', name: 'https://gone.example' }))).body.code,
    ).toBe('webhook.receiver_removed');
  });

  test('is attempted 42 times, whatever an admin overtakes, and is forgotten after 30 days', async () => {
    const receiver = await startReceiver(refuse);
    const api = await boot(store, { routes, env: webhookEnv(receiver) });
    const failures = async () => (await api.signIn('admin', ['admin'])).all('webhook-deliveries');
    async function pass(hours) {
      api.travel(hours * 3_600_000);
      await api.runDueJobs();
    }
    await api.user.post('memos', { text: 'a' });
    await pass(0);
    await api.admin.post(`webhook-deliveries/${receiver.attempts[0].id}/retry`);
    await pass(0);
    for (let hour = 0; hour < 45; hour++) await pass(1);
    expect(receiver.attempts).toHaveLength(42);
    expect(await failures()).toMatchObject([{ attempts: 42, retryAt: null }]);

    await pass(31 * 24);
    expect(await failures()).toEqual([]);
  });

  test('to one receiver does not wait for another that hangs', async () => {
    const [hanging, prompt] = [await startReceiver(() => {}), await startReceiver()];
    const { user } = await boot(store, { routes, env: webhookEnv(hanging, prompt) });
    for (let index = 0; index < 30; index++) await user.post('memos', { text: 'a' });

    await expect.poll(() => prompt.accepted().length).toBe(30);
    expect(hanging.attempts.filter(({ response }) => response.destroyed)).toEqual([]);
    hanging.answer = accept;
    for (const { response } of hanging.attempts) response.end();
  });
});

test('worker processes deliver what an API process only queues, each event once', async () => {
  const receiver = await startReceiver();
  const env = webhookEnv(receiver);
  const api = await boot('postgres', { routes, env: { ...env, WEBHOOK_WORKER: 'false' } });
  for (let index = 0; index < 60; index++) await api.user.post('memos', { text: `Memo ${index}` });
  await expect
    .poll(async () => (await api.anonymous.get('/metrics')).text)
    .toMatch(/^webhook_queue_lag_seconds [1-9]/m);
  expect(receiver.attempts).toEqual([]);

  const workers = [1, 2].map(() => runMain(['worker'], { ...env, DATABASE_URL: api.databaseUrl }));
  await expect.poll(() => new Set(textsOf(receiver.attempts)).size).toBe(60);
  for (const worker of workers) {
    await worker.prints(/Delivering webhooks/);
    worker.child.kill('SIGTERM');
    expect(await worker.exited).toBe(0);
  }
  expect(receiver.attempts).toHaveLength(60);
});
