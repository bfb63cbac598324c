import { z } from '@hono/zod-openapi';
import { ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { apiDocs } from '../../../scripts/api-docs.ts';
import { endpoint } from '../../../src/api/shared/endpoint.ts';
import { useCase } from '../../../src/application/shared/use-case.ts';
import { claimOf, scopesOf } from '../../../src/domain/shared/claims.ts';
import { boot } from '../../support/boot.ts';
import { onBothStores } from '../../support/matrix.ts';
import { keptMemos, memoRoutes } from '../../support/memos.ts';

const tenantOf = (actor) => claimOf(actor, 'org.id', ok);

const whoAmI = (id, access) =>
  endpoint({
    id,
    access,
    method: 'get',
    path: `/${id}`,
    tag: { name: 'Callers', description: 'For tests.' },
    summary: 'Who calls',
    description: 'Who calls.',
    input: () => undefined,
    useCase: useCase(async function* (_, { actor }) {
      return { tenant: tenantOf(actor), scopes: scopesOf(actor), actor: JSON.stringify(actor) };
    }),
    response: {
      schema: z.object({
        tenant: z.string().optional(),
        scopes: z.array(z.string()),
        actor: z.string(),
      }),
      present: (value) => value,
    },
  });

const routes = [
  ...memoRoutes,
  whoAmI('anybody'),
  whoAmI('everybody', 'public'),
  whoAmI('auditors', { role: 'auditor', scope: 'books:read' }),
];
const features = [{ tenantOf }];

test.each([
  [
    { org: { id: 'acme' }, scope: 'a  b' },
    { tenant: 'acme', scopes: ['a', 'b'] },
  ],
  [
    { 'org.id': 42, scp: ['a', 'b'] },
    { tenant: '42', scopes: ['a', 'b'] },
  ],
  [{ 'org.id': 2 ** 60, scp: 'a' }, { scopes: ['a'] }],
  [{ 'org.id': ['acme'], scope: 7 }, { scopes: [] }],
])('the claims %j are read, and do not travel with the actor', async (claims, read) => {
  const { anonymous, withToken } = await boot('memory', { routes });
  const { accessToken } = (await anonymous.post('/dev/tokens', { sub: 'a', claims })).body;
  expect((await withToken(accessToken).get('anybody')).body).toEqual({
    ...read,
    actor: '{"id":"a","name":"a","roles":[]}',
  });
});

test('an endpoint gets only callers with its role and its scope, and an admin needs the scope too', async () => {
  const { signIn, anonymous, user } = await boot('memory', { routes });
  const call = async (roles, scope) => (await signIn('a', roles, { scope })).get('auditors');
  expect((await call(['auditor'], 'openid books:read')).status).toBe(200);
  expect((await call([], 'books:read')).body).toMatchObject({
    code: 'auth.forbidden',
    meta: { role: 'auditor' },
  });
  expect(await call(['admin'], 'books:readers')).toMatchObject({
    body: { code: 'auth.insufficient_scope', meta: { scope: 'books:read' } },
    headers: { 'www-authenticate': 'Bearer error="insufficient_scope", scope="books:read"' },
  });
  for (const caller of [anonymous, user])
    expect((await caller.get('everybody')).body.actor).toContain('Anonymous');
});

test('the OpenAPI document and the access table say who may call', async () => {
  const docs = await apiDocs(routes);
  const { paths } = JSON.parse(docs['docs/api/openapi.v1.json']);
  expect(paths['/api/v1/auditors'].get).toMatchObject({
    security: [{ bearer: ['books:read'] }],
    'x-required-role': 'auditor',
  });
  expect(paths['/api/v1/everybody'].get.security).toEqual([]);
  expect(docs['docs/api/access.md'].split('\n')).toEqual(
    expect.arrayContaining([
      '| `GET /api/v1/anybody` | any token |',
      '| `GET /api/v1/auditors` | a token with the role `auditor` and the scope `books:read` |',
      '| `GET /api/v1/everybody` | anyone, with no token |',
    ]),
  );
});

onBothStores('one person in two tenants', (store) => {
  test('has idempotency keys in each', async () => {
    const api = await boot(store, { routes, features });
    const ids = [];
    for (const id of ['acme', 'globex', undefined, 'acme']) {
      const caller = await api.signIn('a', [], { org: { id } });
      ids.push((await caller.post('memos', { text: 'a' }, { 'idempotency-key': 'k' })).body.id);
    }
    expect([ids[3], (await keptMemos(api)).length]).toEqual([ids[0], 3]);
  });
});
