import { expect, test } from 'vitest';
import { pages } from '../../../src/client/index.ts';
import { aNotice, bootClient } from '../../client/support.ts';

const ended = { ...aNotice, startsAt: '2020-01-01T00:00:00Z', endsAt: '2020-01-02T00:00:00Z' };

test('a success has the data and the warnings apart', async () => {
  const { client } = await bootClient();
  const { value } = await client.postNotice({ body: ended, correlationId: 'mine' });
  expect(value).toMatchObject({
    status: 201,
    correlationId: 'mine',
    data: { detail: 'Moving.' },
    warnings: [{ code: 'notice.already_ended' }],
  });
  expect(value.data).not.toHaveProperty('warnings');
  const params = { id: value.data.id };
  expect((await client.removeNotice({ params })).value).toMatchObject({
    status: 204,
    warnings: [],
  });
  expect((await client.getNotice({ params })).error).toMatchObject({
    code: 'notice.not_found',
    status: 404,
  });
});

test('a dry run and a strict write that warns both keep nothing', async () => {
  const { client } = await bootClient();
  expect((await client.postNotice({ body: ended, dryRun: true })).value.warnings).toHaveLength(1);
  expect((await client.postNotice({ body: ended, strict: true })).error).toMatchObject({
    code: 'request.warnings_rejected',
    warnings: [{ code: 'notice.already_ended' }],
  });
  expect((await client.listNotices()).value.data.items).toEqual([]);
});

test('a write whose answer is lost is sent again, and made once', async () => {
  let lost = 0;
  const { client } = await bootClient({
    async fetch(...request) {
      const response = await fetch(...request);
      if (lost++ === 0) throw new TypeError('connection reset');
      return response;
    },
  });
  const { value } = await client.postNotice({ body: aNotice });
  expect(value.headers.get('idempotency-replayed')).toBe('true');
  expect((await client.listNotices()).value.data.items).toHaveLength(1);
});

test('a refused token is handed back, and the call goes on with the next', async () => {
  const { api, client } = await bootClient({
    token: (refused) => (refused === 'stale' ? api.user.token : 'stale'),
  });
  expect((await client.getCaller()).value.data.id).toBe('user');
});

test('pages are followed to the last, or to a problem', async () => {
  const { client } = await bootClient();
  for (let count = 0; count < 5; count++) await client.postNotice({ body: aNotice });
  const read = (limit) =>
    Array.fromAsync(pages((cursor) => client.listNotices({ query: { limit, cursor } })));
  expect((await read(2)).map(({ value }) => value.data.items.length)).toEqual([2, 2, 1]);
  expect(await read(0)).toMatchObject([{ error: { code: 'request.invalid' } }]);
});

test('a feed comes as text, and a page that can be JSON as JSON', async () => {
  const { client } = await bootClient();
  expect((await client.getChangelog()).value.data).toContain('<feed');
  expect((await client.getCode({ params: { code: 'auth.forbidden' } })).value.data.status).toBe(
    403,
  );
});

test('a write passes with the warnings that are acknowledged, and with no other', async () => {
  const { client } = await bootClient();
  const body = { ...aNotice, startsAt: '2020-01-01T00:00:00Z', endsAt: '2020-01-02T00:00:00Z' };
  const { warnings } = (await client.postNotice({ body, acknowledge: [] })).error;
  expect(
    (await client.postNotice({ body: { ...body, stray: 1 }, acknowledge: warnings })).error.status,
  ).toBe(422);
  for (const acknowledge of [warnings, ['notice.already_ended']])
    expect((await client.postNotice({ body, acknowledge })).value.status).toBe(201);
});
