import { HTTPException } from 'hono/http-exception';
import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { sql } from '../../support/database.ts';
import { startIssuer } from '../../support/issuer.ts';
import { onBothStores } from '../../support/matrix.ts';
import { keptMemos, memoRoutes as routes } from '../../support/memos.ts';

const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';

test("a problem has every member, with the caller's ids and links from PUBLIC_URL", async () => {
  const { user } = await boot('memory', { env: { PUBLIC_URL: 'https://api.example.com/' } });
  const { body, headers } = await user.get('failed-jobs?limit=1', {
    traceparent: `00-${traceId}-00f067aa0ba902b7-01`,
    'x-correlation-id': 'order-7',
  });
  expect(body).toEqual({
    type: 'https://api.example.com/problems/auth.forbidden',
    title: 'Not allowed',
    status: 403,
    detail: 'This needs the admin role.',
    instance: '/api/v1/failed-jobs',
    code: 'auth.forbidden',
    errorType: 'forbidden',
    severity: 'error',
    dateTime: expect.any(String),
    traceId,
    correlationId: 'order-7',
    meta: { role: 'admin' },
  });
  expect(headers['x-correlation-id']).toBe('order-7');
});

test.each([
  [`00-${'0'.repeat(32)}-00f067aa0ba902b7-01`, 'two words'],
  [`00-${traceId}-${'0'.repeat(16)}-01`, 'x'.repeat(129)],
  [`ff-${traceId}-00f067aa0ba902b7-01`, 'café'],
])('the ids %s and %s are replaced', async (traceparent, correlationId) => {
  const { anonymous } = await boot('memory');
  const { body } = await anonymous.get('/nowhere', {
    traceparent,
    'x-correlation-id': correlationId,
  });
  expect(body.traceId).toMatch(/^[0-9a-f]{32}$/);
  expect(traceparent).not.toContain(body.traceId);
  expect(body.correlationId).toMatch(/^[0-9a-f-]{36}$/);
});

test('an unknown path is a 404, and a known path with another method a 405', async () => {
  const { admin } = await boot('memory');
  expect((await admin.get('/a|b/%zz/[é]')).body).toMatchObject({
    code: 'route.not_found',
    instance: '/a%7Cb/%25zz/%5B%C3%A9%5D',
  });
  expect(await admin.delete('me')).toMatchObject({
    body: { code: 'route.method_not_allowed' },
    headers: { allow: 'GET, HEAD, OPTIONS' },
  });
});

test.each([
  [401, 'auth.unauthenticated'],
  [403, 'auth.forbidden'],
  [504, 'service.unavailable'],
])("a %i from Hono's own middleware keeps its meaning", async (status, code) => {
  const refuse = () => Promise.reject(new HTTPException(status));
  const { admin } = await boot('memory', { middleware: [refuse] });
  expect((await admin.get('failed-jobs')).body.code).toBe(code);
});

onBothStores('a failure', (store) => {
  test('from a use case rolls back, and brings the warnings before it', async () => {
    const api = await boot(store, { routes });
    const response = await api.user.post('memos', { text: 'a', warn: 'warning', fail: true });
    expect(response.body.code).toBe('memo.refused');
    expect(codesOf(response)).toEqual(['memo.doubted']);
    expect(await keptMemos(api)).toEqual([]);
  });

  test.each(['error', 'text', 'object', 'nothing', 'map'])(
    'thrown as %s rolls back, is a 500 with its warnings, and is logged once',
    async (kind) => {
      const api = await boot(store, { routes });
      const response = await api.user.post('memos', {
        text: 'a',
        warn: 'warning',
        degrade: true,
        stray: 1,
        throw: kind,
      });
      const { code, traceId, correlationId } = response.body;
      expect(code).toBe('service.unexpected');
      expect(codesOf(response).sort()).toEqual([
        'memo.doubted',
        'request.unknown_field',
        'service.degraded',
      ]);
      expect(await keptMemos(api)).toEqual([]);
      expect(api.logs.filter((line) => line.correlationId === correlationId)).toMatchObject([
        { level: 50, traceId, code, err: {} },
      ]);
    },
  );
});

test('a 500 shows the thrown message in development, and only logs it in production', async () => {
  const memo = { text: 'a', throw: 'error' };
  expect((await (await boot('memory', { routes })).user.post('memos', memo)).body.detail).toBe(
    'secret internals',
  );

  const issuer = await startIssuer();
  const api = await boot('postgres', { routes, env: { ...issuer.env, NODE_ENV: 'production' } });
  expect((await api.withToken(await issuer.token()).post('memos', memo)).text).not.toMatch(
    /secret|Error|\.ts/,
  );
  expect(api.logs.at(-1).err.stack).toContain('secret internals');
});

test.each([`check (detail = '')`, 'check (detail::integer > 0)'])(
  'a query that fails on %s shows neither SQL nor parameters',
  async (check) => {
    const api = await boot('postgres', { routes });
    await sql(api.databaseUrl, `alter table notices add ${check}`);
    const { status, text } = await api.user.post('memos', { text: 'private words' });
    expect(status).toBe(500);
    expect(text + JSON.stringify(api.logs)).not.toMatch(/private words|insert into/i);
    expect(api.logs.at(-1).err.message).toMatch(/^SQLSTATE 2/);
  },
);
