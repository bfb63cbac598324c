import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { sql } from '../../support/database.ts';

const env = { RATE_LIMIT_PER_MINUTE: '2' };
const shared = { ...env, RATE_LIMIT_STORE: 'postgres' };

async function statusesOf(...requests) {
  const statuses = [];
  for (const request of requests) statuses.push((await request()).status);
  return statuses;
}

test.each([
  ['memory', env],
  ['postgres', shared],
])('each caller has a limit of their own (%s)', async (store, env) => {
  const { user, admin, anonymous } = await boot(store, { env });
  expect((await user.get('me')).headers).toMatchObject({
    'ratelimit-policy': '"default";q=2;w=60',
    ratelimit: '"default";r=1;t=60',
  });
  await user.get('me');
  expect(await user.get('me')).toMatchObject({
    body: { code: 'rate_limit.exceeded' },
    headers: { 'retry-after': expect.stringMatching(/^\d\d$/) },
  });
  expect(
    await statusesOf(
      () => admin.get('me'),
      () => anonymous.get('me'),
    ),
  ).toEqual([200, 401]);
});

test.each([
  ['ignored', {}, [401, 401, 429, 429]],
  ['read from the right', { TRUSTED_PROXIES: '1' }, [401, 401, 401, 429]],
])('before sign-in the address counts, with X-Forwarded-For %s', async (_, proxies, statuses) => {
  const { anonymous } = await boot('memory', { env: { ...env, ...proxies } });
  const from = (addresses) => () => anonymous.get('me', { 'x-forwarded-for': addresses });
  expect(
    await statusesOf(
      from('192.0.2.1'),
      from('192.0.2.1'),
      from('192.0.2.2'),
      from('192.0.2.3, 192.0.2.1'),
    ),
  ).toEqual(statuses);
  expect((await anonymous.get('/health/ready')).status).toBe(200);
});

test.each([
  ['192.0.2.7:50123', '::ffff:192.0.2.7', '[::FFFF:c000:207]:1', '192.0.2.70:50123'],
  ['[2001:db8::1]:50123', '2001:DB8:0:0:0:0:0:1', '[2001:db8::1]', '2001:db8::1:1'],
])('%s, %s and %s are one address, and %s is another', async (...addresses) => {
  const { anonymous } = await boot('memory', { env: { ...env, TRUSTED_PROXIES: '1' } });
  const from = (address) => () => anonymous.get('me', { 'x-forwarded-for': address });
  expect(await statusesOf(...addresses.map(from))).toEqual([401, 401, 429, 401]);
});

test('0 turns the limit off', async () => {
  const { user } = await boot('memory', { env: { RATE_LIMIT_PER_MINUTE: '0' } });
  expect((await user.get('me')).headers.ratelimit).toBeUndefined();
});

test('instances share one count through Postgres', async () => {
  const one = await boot('postgres', { env: shared });
  const other = await boot('postgres', { env: { ...shared, DATABASE_URL: one.databaseUrl } });
  expect(
    await statusesOf(
      ...[one, other, one].map(
        ({ user }) =>
          () =>
            user.get('me'),
      ),
    ),
  ).toEqual([200, 200, 429]);
});

test('when the shared count fails, requests pass with a warning', async () => {
  const { user, databaseUrl } = await boot('postgres', { env: shared });
  await sql(databaseUrl, 'drop table rate_limits');
  const response = await user.get('me');
  expect([response.status, ...codesOf(response)]).toEqual([200, 'service.degraded']);
});
