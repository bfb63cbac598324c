import { hash } from 'node:crypto';
import { z } from '@hono/zod-openapi';
import { basicAuth } from 'hono/basic-auth';
import { HTTPException } from 'hono/http-exception';
import { expect, test } from 'vitest';
import { openApiDocument } from '../../../src/api/platform/docs/openapi.ts';
import { endpoint } from '../../../src/api/shared/index.ts';
import { Unavailable, useCase } from '../../../src/application/shared/index.ts';
import { feature } from '../../../src/platform/feature.ts';
import { boot } from '../../support/boot.ts';
import { onBothStores } from '../../support/matrix.ts';
import { bare, keepMemo } from '../../support/memos.ts';
import { writeRecipe } from '../../support/recipes.ts';

const lab = { id: 'user', name: 'Lab', roles: ['lab'], claims: { org_id: 'acme' } };
const known = {
  [hash('sha256', 'key of lab')]: lab,
  [hash('sha256', 'lab:pä:ss')]: lab,
  [hash('sha256', 'key of other')]: { ...lab, id: 'other' },
  [hash('sha256', 'key of guest')]: { ...lab, roles: [] },
};
async function withKey(digest) {
  if (digest === hash('sha256', 'outage')) throw new Unavailable('Down');
  return known[digest];
}
const repositories = () => ({ partners: { withKey } });

const taking = (id, alsoBy) =>
  endpoint({
    ...bare(id),
    method: 'post',
    access: { role: 'lab', alsoBy },
    rateLimit: { perMinute: 2 },
    useCase: useCase(async function* (_, context) {
      const { actor } = context;
      return { memo: await keepMemo('a', context), by: actor.id, tenant: actor.claims.org_id };
    }),
    response: {
      schema: z.object({ memo: z.string(), by: z.string(), tenant: z.string().optional() }),
      present: (value) => value,
    },
  });

async function bootPartners(store) {
  const { partnerKey } = await import(writeRecipe('partners'));
  const basic = { ...partnerKey, name: 'basic', header: undefined, challenge: 'Basic realm="a"' };
  const routes = [taking('results', partnerKey), taking('older', basic)];
  const features = [feature({ routes, memory: repositories, postgres: repositories })];
  const api = await boot(store, { features });
  const send = (key, more) =>
    api.anonymous.post('results', undefined, { 'x-api-key': key, ...more });
  return { ...api, send };
}

onBothStores('a partner', (store) => {
  test('is an actor, with idempotency keys and a rate limit of its own', async () => {
    const { send, signIn, logs } = await bootPartners(store);
    const keyed = { 'idempotency-key': 'k' };
    const { body } = await send('key of lab', keyed);
    expect(body).toMatchObject({ by: 'urn:service:partner:partnerKey:user', tenant: 'acme' });
    expect(logs.at(-1).caller).toBe(body.by);
    expect((await send('key of lab', keyed)).body).toEqual(body);
    expect((await send('key of lab')).status).toBe(429);
    expect((await send('key of other', keyed)).body.by).toMatch(/:other$/);

    const sendAs = async (id) => (await signIn(id, ['lab'])).post('results', undefined, keyed);
    expect((await sendAs('user')).body.by).toBe('user');
    expect((await sendAs(body.by)).status).toBe(401);
    expect(JSON.stringify(logs)).not.toContain('key of');
  });
});

test('a key opens only the endpoints that name its scheme, and a 401 has its challenge', async () => {
  const { send, anonymous } = await bootPartners('memory');
  for (const key of [undefined, '', 'wrong'])
    expect(await send(key)).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': 'ApiKey realm="partners", Bearer' },
      body: { detail: expect.stringContaining('X-API-Key') },
    });
  expect([(await send('key of guest')).status, (await send('outage')).status]).toEqual([403, 503]);
  expect((await anonymous.get('me', { 'x-api-key': 'key of lab' })).status).toBe(401);
});

test('Basic gives the name and the password as the secret', async () => {
  const { anonymous } = await bootPartners('memory');
  const send = (secret) =>
    anonymous.post('older', undefined, {
      authorization: `Basic ${Buffer.from(secret).toString('base64')}`,
    });
  expect((await send('lab:pä:ss')).body.by).toBe('urn:service:partner:basic:user');
  for (const secret of ['lab:wrong', 'lab:\0', ''])
    expect((await send(secret)).headers['www-authenticate']).toBe('Basic realm="a", Bearer');
});

test('OpenAPI has each scheme, whose name must fit', async () => {
  const { paths, components } = openApiDocument((await bootPartners('memory')).routes);
  expect(paths['/api/v1/results'].post.security).toEqual([{ bearer: [] }, { partnerKey: [] }]);
  expect(components.securitySchemes).toMatchObject({
    partnerKey: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
    basic: { type: 'http', scheme: 'basic' },
  });
  for (const name of ['bearer', 'a:b'])
    expect(() => taking('bad', { name })).toThrow(/scheme of "bad"/);
});

function byHand(c) {
  c.header('WWW-Authenticate', 'Basic realm="a"');
  throw new HTTPException(401);
}

test.for([[basicAuth({ username: 'a', password: 'b', realm: 'a' })], [byHand]])(
  "a middleware's own challenge is kept (%#)",
  async ([middleware]) => {
    const { anonymous } = await boot('memory', { middleware: [middleware] });
    expect((await anonymous.get('/docs')).headers['www-authenticate']).toBe('Basic realm="a"');
  },
);
