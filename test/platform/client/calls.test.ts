import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from '../../../src/client/index.ts';
import { bootClient } from '../../client/support.ts';
import { boot } from '../../support/boot.ts';
import { folderWithClient } from '../../support/generated-client.ts';
import { keptMemoRoutes as routes } from '../../support/kept-memos.ts';

const plain = { text: 'Moving.' };
const doubtful = { ...plain, warn: 'warning' };

/** An admin's client of a service that keeps memos. */
async function memoClient(options) {
  const { url, admin } = await boot('memory', { routes });
  const { createClient } = await import(
    join(await folderWithClient(routes), 'src/client/index.ts')
  );
  return createClient({ baseUrl: url, token: admin.token, ...options });
}

test('a success has the data and the warnings apart', async () => {
  const client = await memoClient();
  const { value } = await client.writeMemo({ body: doubtful, correlationId: 'mine' });
  expect(value).toMatchObject({
    status: 201,
    correlationId: 'mine',
    data: plain,
    warnings: [{ code: 'memo.doubted' }],
  });
  expect(value.data).not.toHaveProperty('warnings');
  const params = { id: value.data.id };
  expect((await client.removeMemo({ params })).value).toMatchObject({ status: 204, warnings: [] });
  expect((await client.removeMemo({ params })).error).toMatchObject({
    code: 'memo.not_found',
    status: 404,
  });
});

test('a dry run and a strict write that warns both keep nothing', async () => {
  const client = await memoClient();
  expect((await client.writeMemo({ body: doubtful, dryRun: true })).value.warnings).toHaveLength(1);
  expect((await client.writeMemo({ body: doubtful, strict: true })).error).toMatchObject({
    code: 'request.warnings_rejected',
    warnings: [{ code: 'memo.doubted' }],
  });
  expect((await client.listMemos()).value.data.items).toEqual([]);
});

test('a write whose answer is lost is sent again, and made once', async () => {
  let lost = 0;
  const client = await memoClient({
    async fetch(...request) {
      const response = await fetch(...request);
      if (lost++ === 0) throw new TypeError('connection reset');
      return response;
    },
  });
  const { value } = await client.writeMemo({ body: plain });
  expect(value.headers.get('idempotency-replayed')).toBe('true');
  expect((await client.listMemos()).value.data.items).toHaveLength(1);
});

test('a refused token is handed back, and the call goes on with the next', async () => {
  const { api, client } = await bootClient({
    token: (refused) => (refused === 'stale' ? api.user.token : 'stale'),
  });
  expect((await client.getCaller()).value.data.id).toBe('user');
});

test('pages are followed to the last, or to a problem', async () => {
  const client = await memoClient();
  for (let count = 0; count < 5; count++) await client.writeMemo({ body: plain });
  const read = (limit) =>
    Array.fromAsync(pages((cursor) => client.listMemos({ query: { limit, cursor } })));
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
  const client = await memoClient();
  const body = doubtful;
  const { warnings } = (await client.writeMemo({ body, acknowledge: [] })).error;
  expect(
    (await client.writeMemo({ body: { ...body, stray: 1 }, acknowledge: warnings })).error.status,
  ).toBe(422);
  for (const acknowledge of [warnings, ['memo.doubted']])
    expect((await client.writeMemo({ body, acknowledge })).value.status).toBe(201);
});

test('onNotices hears of each JSON answer, with or without the part for notices', async () => {
  const heard = [];
  const client = await memoClient({ onNotices: (notices) => heard.push(notices) });
  await client.writeMemo({ body: plain });
  expect(heard).toEqual([[]]);
});
