import { expect, onTestFinished, test, vi } from 'vitest';
import { operations } from '../../../src/client/generated/operations.ts';
import { createClient } from '../../../src/client/index.ts';
import { send } from '../../../src/client/send.ts';
import { mockClient, refuse, reply } from '../../client/support.ts';

const hang = () => {};
const reset = (response) => response.destroy();
const params = { id: 'a' };
const done = reply(200, {});

test.each([
  ["a proxy's HTML", reply(502, '<h1>Bad Gateway</h1>'), 502],
  ["a gateway's JSON", reply(403, { message: 'Forbidden' }), 403],
  ['a sign-in page', reply(200, '<form></form>'), 200],
  ['JSON that is no object', reply(200, 'null'), 200],
])('%s is a value', async (_, answer, status) => {
  const { client, requests } = await mockClient([answer]);
  expect((await client.getCaller()).error).toMatchObject({
    code: 'client.unexpected_response',
    status,
    correlationId: requests[0].headers['x-correlation-id'],
  });
});

test('codes from a newer server keep their words, and reach onIssue as they were sent', async () => {
  const warnings = [
    { code: 'quota.low', title: 'Low', detail: 'Soon.', severity: 'warning' },
    null,
  ];
  const body = {
    code: 'quota.spent',
    title: 'Spent',
    detail: 'Buy more.',
    severity: 'error',
    meta: { left: 0 },
    warnings,
  };
  const seen = [];
  const { client } = await mockClient([reply(402, body)], {
    onIssue: (issues) => seen.push(...issues),
  });
  expect((await client.getCaller()).error).toMatchObject({
    code: 'client.unknown_problem',
    status: 402,
    detail: 'Buy more.',
    meta: { code: 'quota.spent', meta: { left: 0 } },
    warnings: [{ code: 'client.unknown_warning', meta: { code: 'quota.low' } }],
  });
  expect(seen.map(({ code }) => code)).toEqual(['quota.spent', 'quota.low']);
});

test.each([
  ['a 429', refuse(429, 'rate_limit.exceeded')],
  ...[408, 502, 503, 504, 520, 524].map((status) => [`a proxy's ${status}`, reply(status, 'Away')]),
  ['a key that is still running', refuse(409, 'idempotency.in_progress')],
  ['a broken connection', reset],
])('%s is tried again under the same ids', async (_, failure) => {
  const { client, requests } = await mockClient([failure, done]);
  expect((await client.retryJob({ params })).isOk()).toBe(true);
  await client.retryJob({ params });
  for (const name of ['idempotency-key', 'x-correlation-id']) {
    const [first, retry, nextCall] = requests.map(({ headers }) => headers[name]);
    expect(retry).toBe(first);
    expect(nextCall).not.toBe(first);
  }
});

test.each([
  ['client.network', reset, 3],
  ['service.unexpected', refuse(500, 'service.unexpected'), 1],
  ['auth.unauthenticated', refuse(401, 'auth.unauthenticated'), 2],
])('attempts end with %s', async (code, failure, attempts) => {
  const { client, requests } = await mockClient([failure], { token: () => 'a-token' });
  expect((await client.getCaller()).error.code).toBe(code);
  expect(requests).toHaveLength(attempts);
});

test("a write that takes no key is not repeated after a gateway's failure", async () => {
  const { baseUrl, requests } = await mockClient([reply(504, 'Away')]);
  await send({ baseUrl }, { ...operations.retryJob, writes: false, unkeyed: true }, { params });
  expect(requests).toHaveLength(1);
});

test('Retry-After is waited for', async () => {
  const fetch = vi
    .fn()
    .mockResolvedValueOnce(new Response('Down', { status: 503, headers: { 'retry-after': '7' } }))
    .mockResolvedValueOnce(Response.json({}));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => vi.useRealTimers());

  const calling = createClient({ baseUrl: 'http://127.0.0.1', fetch }).getCaller();
  await vi.advanceTimersByTimeAsync(6999);
  expect(fetch).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(1000);
  expect((await calling).isOk()).toBe(true);
});

test.each(['60', 'Thu, 01 Jan 2099 00:00:00 GMT'])(
  'a Retry-After of %s, which is past the timeout, ends the call at once',
  async (after) => {
    const { client, requests } = await mockClient([
      refuse(429, 'rate_limit.exceeded', { 'retry-after': after }),
    ]);
    expect((await client.getCaller()).error.code).toBe('rate_limit.exceeded');
    expect(requests).toHaveLength(1);
  },
);

test.each([
  ['the answer', [hang], {}],
  ['the rest of the body', [(response) => response.write('{')], {}],
  ['the token', [done], { token: () => new Promise(hang) }],
])('waiting too long for %s is a timeout', async (_, replies, options) => {
  const { client } = await mockClient(replies, options);
  expect((await client.getCaller({ timeoutMs: 100 })).error.code).toBe('client.timeout');
});

test.each([
  ['a request', hang],
  ['the wait for a retry', refuse(503, 'service.unavailable', { 'retry-after': '20' })],
])('an abort ends %s, and is no issue', async (_, answer) => {
  const seen = [];
  const { client } = await mockClient([answer], { onIssue: (issues) => seen.push(issues) });
  expect((await client.getCaller({ signal: AbortSignal.timeout(200) })).error.code).toBe(
    'client.aborted',
  );
  expect(seen).toEqual([]);
});

test('what cannot be sent is a value, and nothing is sent', async () => {
  const { client, requests } = await mockClient([done]);
  const signedOut = await mockClient([done], { token: () => Promise.reject(new Error('gone')) });
  const answers = await Promise.all([
    client.retryJob({ params: { id: '..' } }),
    client.retryJob({ params, body: { detail: 1n } }),
    client.getCaller({ correlationId: 'two\nlines' }),
    signedOut.client.getCaller(),
  ]);
  for (const { error } of answers)
    expect(error).toMatchObject({ code: 'client.not_sent', cause: expect.any(Error) });
  expect(requests).toEqual([]);
});

test('a path parameter stays one segment', async () => {
  const { client, requests } = await mockClient([done]);
  await client.retryJob({ params: { id: 'a/b?c' } });
  expect(requests[0].url).toBe('/api/v1/failed-jobs/a%2Fb%3Fc/retry');
});
