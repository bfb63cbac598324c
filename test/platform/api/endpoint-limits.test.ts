import { HTTPException } from 'hono/http-exception';
import { expect, test } from 'vitest';
import { openApiDocument } from '../../../src/api/platform/docs/openapi.ts';
import { endpoint } from '../../../src/api/shared/index.ts';
import { useCase } from '../../../src/application/shared/index.ts';
import { boot } from '../../support/boot.ts';
import { sql } from '../../support/database.ts';
import { bare } from '../../support/memos.ts';

const limited = (id, more) =>
  endpoint({
    ...bare(id),
    useCase: useCase(async function* () {}),
    rateLimit: { perMinute: 2 },
    ...more,
  });
const routes = [limited('open', { access: 'public' }), limited('one'), limited('other')];
const shared = { RATE_LIMIT_PER_MINUTE: '0', RATE_LIMIT_STORE: 'postgres' };

async function statusesOf(path, callers, headers) {
  const statuses = [];
  for (const caller of callers) statuses.push((await caller.get(path, headers)).status);
  return statuses;
}

test("an endpoint's limit is for each caller, beside the service's", async () => {
  const { user, admin } = await boot('memory', { routes, env: { RATE_LIMIT_PER_MINUTE: '9' } });
  expect((await user.get('one')).headers).toMatchObject({
    'ratelimit-policy': '"default";q=9;w=60, "endpoint";q=2;w=60',
    ratelimit: '"default";r=8;t=60, "endpoint";r=1;t=60',
  });
  expect((await user.send('HEAD', 'one')).status).toBe(204);
  expect(await user.get('one')).toMatchObject({
    body: { code: 'rate_limit.exceeded', detail: expect.stringContaining('is 2 requests') },
    headers: { 'retry-after': expect.stringMatching(/^\d\d$/) },
  });
  expect([(await admin.get('one')).status, (await user.get('other')).status]).toEqual([204, 204]);
});

test("a public one is for each address, whatever the token, and holds with the service's off", async () => {
  const env = { RATE_LIMIT_PER_MINUTE: '0', TRUSTED_PROXIES: '1' };
  const { user, admin, anonymous } = await boot('memory', { routes, env });
  const from = (address) =>
    statusesOf('open', [user, admin, anonymous], { 'x-forwarded-for': address });
  expect([await from('192.0.2.1'), await from('192.0.2.2')]).toEqual([
    [204, 204, 429],
    [204, 204, 429],
  ]);
});

test('instances share its count through Postgres, and warn once when they cannot', async () => {
  const one = await boot('postgres', { routes, env: shared });
  const env = { ...shared, RATE_LIMIT_PER_MINUTE: '9', DATABASE_URL: one.databaseUrl };
  const other = await boot('postgres', { routes, env });
  expect(await statusesOf('one', [one.user, other.user, one.user])).toEqual([204, 204, 429]);
  await sql(one.databaseUrl, 'drop table rate_limits');
  await other.user.get('one');
  expect(other.logs.at(-1)).toMatchObject({ status: 204, warnings: ['service.degraded'] });
});

test('it is in OpenAPI, and must be a count', () => {
  expect(openApiDocument(routes).paths['/api/v1/open'].get).toMatchObject({
    description: expect.stringContaining('Each address may call it 2 times a minute.'),
    'x-rate-limit': { perMinute: 2 },
  });
  for (const perMinute of [0, 1.5, NaN])
    expect(() => limited('bad', { rateLimit: { perMinute } })).toThrow(/rateLimit of "bad"/);
});

test("a middleware's own limit keeps its headers, which must be well formed", async () => {
  const middleware = (c) => {
    const headers = { ratelimit: c.req.query('sends'), 'retry-after': '7' };
    throw new HTTPException(429, { res: new Response(null, { headers }) });
  };
  const { user } = await boot('memory', { middleware: [middleware] });
  expect(await user.get('me?sends="login";r=0;t=7')).toMatchObject({
    status: 429,
    headers: { ratelimit: '"login";r=0;t=7', 'retry-after': '7' },
  });
  await expect(user.get('me?sends="login";t=7')).rejects.toThrow(/with a count/);
});
