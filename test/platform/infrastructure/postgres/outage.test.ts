import { expect, test } from 'vitest';
import { boot } from '../../../support/boot.ts';
import { codesOf } from '../../../support/caller.ts';
import { createDatabase } from '../../../support/database.ts';
import { keptMemos, memoRoutes as routes } from '../../../support/memos.ts';
import { startProxy } from '../../../support/proxy.ts';
import { startReceiver, webhookEnv } from '../../../support/receiver.ts';

test.each(['refuse', 'silent'])(
  'when the database is cut off (%s), callers get 503 until it is back',
  async (mode) => {
    const [proxy, receiver] = [await startProxy(await createDatabase()), await startReceiver()];
    const api = await boot('postgres', {
      routes,
      env: { DATABASE_URL: proxy.url, ...webhookEnv(receiver) },
    });
    await api.admin.post('notices', {
      kind: 'maintenance',
      detail: 'Now',
      startsAt: '2020-01-01T00:00:00Z',
    });

    proxy.set(mode);
    const responses = await Promise.all([
      api.admin.get('notices'),
      api.user.post('memos', { text: 'lost' }),
      api.anonymous.get('/health/ready'),
    ]);
    for (const response of responses)
      expect(response).toMatchObject({
        body: { code: 'service.unavailable' },
        headers: { 'retry-after': '1' },
      });
    expect(codesOf(responses[0])).toEqual(['service.maintenance']);
    for (const path of ['/health/live', '/metrics'])
      expect((await api.anonymous.get(path)).status).toBe(200);

    proxy.set('pass');
    await expect
      .poll(
        async () =>
          (await api.user.post('memos', { text: 'kept' }, { 'idempotency-key': 'k' })).status,
      )
      .toBe(201);
    expect(await keptMemos(api)).toEqual(['Now', 'kept']);
    await expect.poll(() => receiver.accepted().length).toBe(1);
  },
);
