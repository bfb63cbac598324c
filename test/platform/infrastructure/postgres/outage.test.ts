import { expect, test } from 'vitest';
import { announce, announcer } from '../../../support/announcer.ts';
import { boot } from '../../../support/boot.ts';
import { codesOf } from '../../../support/caller.ts';
import { createDatabase } from '../../../support/database.ts';
import { listen, listener } from '../../../support/listener.ts';
import { keptMemos, memoRoutes as routes } from '../../../support/memos.ts';
import { startProxy } from '../../../support/proxy.ts';

const features = [announcer, listener];

test.each(['refuse', 'silent'])(
  'when the database is cut off (%s), callers get 503 until it is back',
  async (mode) => {
    const proxy = await startProxy(await createDatabase());
    const { events, ports } = listen();
    const api = await boot('postgres', {
      routes,
      features,
      ports,
      env: { DATABASE_URL: proxy.url },
    });
    await announce(api);

    proxy.set(mode);
    const responses = await Promise.all([
      api.admin.get('failed-jobs'),
      api.user.post('memos', { text: 'lost' }),
      api.anonymous.get('/health/ready'),
    ]);
    for (const response of responses)
      expect(response).toMatchObject({
        body: { code: 'service.unavailable' },
        headers: { 'retry-after': '1' },
      });
    expect(codesOf(responses[0])).toEqual(['service.announced']);
    for (const path of ['/health/live', '/metrics'])
      expect((await api.anonymous.get(path)).status).toBe(200);

    proxy.set('pass');
    await expect
      .poll(
        async () =>
          (await api.user.post('memos', { text: 'kept' }, { 'idempotency-key': 'k' })).status,
      )
      .toBe(201);
    expect(await keptMemos(api)).toEqual(['Hear ye', 'kept']);
    await expect
      .poll(() => events.filter(({ data }) => data.text !== 'Hear ye'))
      .toMatchObject([{ data: { text: 'kept' } }]);
  },
);
