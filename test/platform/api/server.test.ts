import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { LINGER_IDLE_MS } from '../../../src/api/shared/limits.ts';
import { announce, announcer } from '../../support/announcer.ts';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { keptMemos, memoRoutes as routes } from '../../support/memos.ts';
import { sendRaw } from '../../support/socket.ts';

const get = (target, headers = 'Host: a') =>
  `GET ${target} HTTP/1.1\r\nConnection: close\r\n${headers}\r\n\r\n`;
const post = (token, headers) =>
  `POST /api/v1/memos HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer ${token}\r\nContent-Type: application/json\r\n${headers}\r\n\r\n`;

test.each([
  ['that is no HTTP', 'Hello there\r\n\r\n', 'request.malformed'],
  ['with a broken header', get('/', 'Host: a\r\nNo colon'), 'request.malformed'],
  ['with no Host', get('/', 'Accept: */*'), 'request.malformed'],
  ['with a bad Host', get('/', 'Host: a b'), 'request.malformed'],
  [
    'with oversized headers',
    get('/', `Host: a\r\nCookie: ${'a'.repeat(66_000)}`),
    'request.headers_too_large',
  ],
  ['with an unknown expectation', get('/nowhere', 'Host: a\r\nExpect: wonders'), 'route.not_found'],
  ['with a path like a host', get('//a.example/"<>'), 'route.not_found'],
  ['with the method TRACE', get('/api/v1/me').replace('GET', 'TRACE'), 'route.method_not_allowed'],
  ['for a tunnel', 'CONNECT 127.0.0.1:1 HTTP/1.1\r\nHost: a\r\n\r\n', 'request.malformed'],
])('a request %s gets a problem, and one log line', async (_, request, code) => {
  const api = await boot('memory');
  const response = await sendRaw(api.port, request);
  api.check('GET', '/unknown', response);
  expect(response.body.code).toBe(code);
  expect(api.logs).toMatchObject([{ code, correlationId: response.headers['x-correlation-id'] }]);
});

test('a service warning is on a problem made before the router, and only once after a late throw', async () => {
  async function throwLate(c, next) {
    await next();
    if (c.req.path.endsWith('/memos')) throw new Error('Too late');
  }
  const api = await boot('memory', { routes, features: [announcer], middleware: [throwLate] });
  await announce(api);

  for (const request of ['Hello there\r\n\r\n', get('/api/v1/me', `Cookie: ${'a'.repeat(66_000)}`)])
    expect(codesOf(await sendRaw(api.port, request))).toEqual(['service.announced']);
  const late = await api.user.post('memos', { text: 'a', warn: 'warning' });
  expect([late.status, late.headers.location, codesOf(late)]).toEqual([
    500,
    undefined,
    ['service.announced', 'memo.doubted'],
  ]);
});

test('a broken chunk is refused, and slow headers and a slow body are cut off', async () => {
  const api = await boot('memory', { routes });
  const responses = await Promise.all([
    sendRaw(api.port, post(api.user.token, 'Transfer-Encoding: chunked'), 'nonsense\r\n'),
    sendRaw(api.port, 'GET / HTTP/1.1\r\nHost:'),
    sendRaw(api.port, post(api.user.token, 'Content-Length: 100'), '{"text":"a"}'),
  ]);
  expect(responses.map(({ body }) => body.code)).toEqual([
    'request.malformed',
    'request.timeout',
    'request.timeout',
  ]);
  expect(responses[2].body.instance).toBe('/api/v1/memos');
  await api.stop();
  expect(api.logs.map(({ status }) => status)).toEqual([400, 408, 408]);
  expect(await keptMemos(api)).toEqual([]);
});

test('a refused body is taken until it ends, and a caller who stalls in it is let go', async () => {
  const api = await boot('memory', { routes });
  const refused = await api.user.post('memos', ' '.repeat(10 * 2 ** 20));
  expect(refused.body.code).toBe('request.too_large');

  const socket = connect({ port: api.port, host: '127.0.0.1', allowHalfOpen: true });
  socket.resume().write(post(api.user.token, 'Content-Length: 9999999\r\nConnection: close'));
  await once(socket, 'end');
  await setTimeout(LINGER_IDLE_MS + 500);
  socket.on('error', () => {});
  await expect.poll(() => socket.write(' ') && !socket.destroyed).toBe(false);
});

test('a write that runs out of time is a 503, and is not kept when it finishes', async () => {
  const api = await boot('memory', { routes });
  const late = await api.user.post('memos', { text: 'late', warn: 'warning', pause: 10_200 });
  expect([late.status, ...codesOf(late)]).toEqual([503, 'memo.doubted']);
  await api.user.post('memos', { text: 'next' });
  expect(await keptMemos(api)).toEqual(['next']);
});

test('stopping turns readiness off, and finishes what is in flight', async () => {
  const api = await boot('postgres', { routes, env: { SHUTDOWN_DELAY_SECONDS: '1' } });
  expect((await api.anonymous.get('/health/ready')).status).toBe(200);
  const inFlight = api.user.post('memos', { text: 'a', pause: 1500 });
  const stopped = api.stop();
  expect((await api.anonymous.get('/health/ready')).status).toBe(503);
  expect(await inFlight).toMatchObject({ status: 201, headers: { connection: 'close' } });
  await stopped;
  await expect(api.anonymous.get('/health/live')).rejects.toThrow('fetch failed');
});

test('every response has the security headers', async () => {
  const { anonymous } = await boot('memory', { env: { PUBLIC_URL: 'https://api.example.com' } });
  for (const path of ['me', '/docs', '/nowhere']) {
    expect((await anonymous.get(path)).headers).toMatchObject({
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'strict-transport-security': 'max-age=31536000',
      'x-content-type-options': 'nosniff',
    });
  }
});

test('CORS admits the listed origins only, and exposes every header that the API documents', async () => {
  const { anonymous } = await boot('memory', {
    env: { CORS_ORIGINS: 'https://a.example/, https://b.example' },
  });
  const preflight = (origin) =>
    anonymous.send('OPTIONS', 'me', undefined, {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'baggage,sentry-trace, x-b3-traceid',
    });
  expect(await preflight('https://a.example')).toMatchObject({
    status: 204,
    headers: {
      'access-control-allow-origin': 'https://a.example',
      'access-control-allow-headers': expect.stringMatching(
        /Idempotency-Key.*, baggage, sentry-trace, x-b3-traceid$/,
      ),
      vary: 'Origin, Access-Control-Request-Headers',
    },
  });
  expect(
    (await preflight('https://c.example')).headers['access-control-allow-origin'],
  ).toBeUndefined();

  const { body, headers } = await anonymous.get('/openapi/v1.json', {
    origin: 'https://b.example',
  });
  expect(headers['access-control-expose-headers'].split(', ')).toEqual(
    expect.arrayContaining(Object.keys(body.components.headers)),
  );
});

test.each([
  [undefined, 'timeout=65'],
  ['620', 'timeout=620'],
])('with KEEP_ALIVE_SECONDS=%s, an idle connection has %s', async (KEEP_ALIVE_SECONDS, hint) => {
  const { url } = await boot('memory', { env: { KEEP_ALIVE_SECONDS } });
  expect((await fetch(`${url}/health/live`)).headers.get('keep-alive')).toBe(hint);
});
