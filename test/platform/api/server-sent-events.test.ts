import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/index.ts';
import { useCase } from '../../../src/application/shared/index.ts';
import { feature } from '../../../src/platform/feature.ts';
import { boot } from '../../support/boot.ts';
import { bare, memoRoutes } from '../../support/memos.ts';
import { memoStorage } from '../../support/memo-storage.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { writeRecipe } from '../../support/recipes.ts';

const inboxOn = (store) => (session) => ({
  inbox: {
    unread: async () =>
      (await memoStorage[store](session).testMemos.list({ limit: 9 })).items.length,
  },
});

async function listen({ url, user }, path) {
  const headers = { authorization: `Bearer ${user.token}` };
  const { body } = await fetch(`${url}/api/v1/${path}`, { headers });
  const stream = { text: '' };
  const write = (piece) => void (stream.text += Buffer.from(piece));
  // It rejects if the connection is cut, and not ended.
  stream.ended = body.pipeTo(new WritableStream({ write }));
  return stream;
}

onBothStores("the recipe's events", (store) => {
  test('tell of a change, hold no connection, and end at a stop', async () => {
    const { inboxEvents } = await import(writeRecipe('server-sent-events'));
    const inbox = {
      routes: [inboxEvents],
      memory: inboxOn('memory'),
      postgres: inboxOn('postgres'),
    };
    const env = { DATABASE_POOL_SIZE: '2' };
    const api = await boot(store, { features: [feature(inbox)], routes: memoRoutes, env });
    expect((await api.user.get('inbox/events')).text).toBe('data: {"unread":0}\n\n');

    const streams = await Promise.all(times(6, () => listen(api, 'inbox/events')));
    expect((await api.user.post('memos', { text: 'a' })).status).toBe(201);
    for (const stream of streams) await expect.poll(() => stream.text).toContain('{"unread":1}');
    await Promise.all([api.stop(), ...streams.map(({ ended }) => ended)]);
    expect(api.logs.filter(({ err }) => err)).toEqual([]);
  });
});

test('a stop also ends events that are waiting for something', async () => {
  async function* events() {
    yield 'data: 1\n\n';
    await new Promise(() => undefined);
  }
  const response = {
    mediaType: 'text/event-stream',
    download: () => ({ name: 'a', content: events() }),
  };
  const route = endpoint({ ...bare('quiet'), useCase: useCase(async function* () {}), response });
  const api = await boot('memory', { routes: [route] });
  const stream = await listen(api, 'quiet');
  await Promise.all([api.stop(), stream.ended]);
  expect(stream.text).toBe('data: 1\n\n');
});
