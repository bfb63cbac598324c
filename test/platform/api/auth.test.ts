import { generateKeyPair, SignJWT, UnsecuredJWT, decodeJwt, decodeProtectedHeader } from 'jose';
import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { startIssuer } from '../../support/issuer.ts';

async function bootWithIssuer(env = {}, store = 'memory') {
  const issuer = await startIssuer();
  const api = await boot(store, { env: { ...issuer.env, ...env } });
  return { issuer, api, me: async (token) => api.withToken(await token).get('me') };
}

const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

test("a token from the issuer's token endpoint signs its subject in", async () => {
  const { issuer, me } = await bootWithIssuer();
  issuer.server.service.once('beforeTokenSigning', ({ payload }) =>
    Object.assign(payload, { sub: 'auth0|abc', name: 'A B', roles: ['admin'] }),
  );
  const body = new URLSearchParams({ grant_type: 'client_credentials', aud: 'the-api' });
  const granted = await (
    await fetch(`${issuer.env.AUTH_ISSUER}/token`, { method: 'POST', body })
  ).json();
  expect((await me(granted.access_token)).body).toEqual({
    id: 'auth0|abc',
    name: 'A B',
    roles: ['admin'],
  });
});

test.each([
  ['another issuer', { iss: 'https://other.example' }],
  ['another audience', { aud: 'other' }],
  ['no expiry', { exp: undefined }],
  ['a start in the future', { nbf: inSeconds(3600) }],
  ['no subject', { sub: undefined }],
  ['an empty subject', { sub: '' }],
  ['a subject that is no text', { sub: 7 }],
  ['a subject that cannot be stored', { sub: 'a\0b' }],
])('a token with %s is refused', async (_, claims) => {
  const { issuer, me } = await bootWithIssuer();
  const { body, headers } = await me(issuer.token(claims));
  expect(body).toMatchObject({ status: 401, code: 'auth.unauthenticated' });
  expect(headers['www-authenticate']).toMatch(/^Bearer error="invalid_token"/);
});

test('a token that the issuer did not sign is refused', async () => {
  const { issuer, me } = await bootWithIssuer();
  const real = await issuer.token();
  const forge = (alg, key) =>
    new SignJWT(decodeJwt(real))
      .setProtectedHeader({ ...decodeProtectedHeader(real), alg })
      .sign(key);
  const forgeries = [
    forge('RS256', (await generateKeyPair('RS256')).privateKey),
    forge('HS256', Buffer.from(JSON.stringify(issuer.server.issuer.keys.toJSON()[0]))),
    new UnsecuredJWT(decodeJwt(real)).encode(),
    'not.a.token',
    (await boot('memory')).admin.token,
  ];
  for (const token of forgeries) expect((await me(token)).body.code).toBe('auth.unauthenticated');
});

test('a token stops working at its expiry, though it was cached', async () => {
  const { issuer, api, me } = await bootWithIssuer();
  const token = await issuer.token({ exp: inSeconds(30) });
  expect((await me(token)).status).toBe(200);
  api.travel(30_000);
  expect((await me(token)).body.code).toBe('auth.token_expired');
});

test('a key that the issuer adds is picked up', async () => {
  const { issuer, me } = await bootWithIssuer();
  expect((await me(issuer.token())).status).toBe(200);
  const { kid } = await issuer.server.issuer.keys.generate('ES256');
  await expect.poll(async () => (await me(issuer.token({}, kid))).status).toBe(200);
});

test('while the issuer is away the answer is 503, and afterwards it recovers', async () => {
  const { issuer, me } = await bootWithIssuer();
  const token = await issuer.token();
  await issuer.server.stop();
  expect(await me(token)).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
  await issuer.restart();
  expect((await me(token)).status).toBe(200);
});

test('AUTH_JWKS_URL takes the place of discovery', async () => {
  const issuer = await startIssuer();
  const iss = `${issuer.env.AUTH_ISSUER}/without-discovery`;
  const api = await boot('memory', {
    env: { ...issuer.env, AUTH_ISSUER: iss, AUTH_JWKS_URL: `${issuer.env.AUTH_ISSUER}/jwks` },
  });
  expect((await api.withToken(await issuer.token({ iss })).get('me')).status).toBe(200);
});

test.each([
  ['realm_access.roles', { realm_access: { roles: ['admin'] } }],
  ['https://example.com/roles', { 'https://example.com/roles': ['admin'] }],
])('roles are read from the claim %s', async (AUTH_ROLES_CLAIM, claims) => {
  const { issuer, me } = await bootWithIssuer({ AUTH_ROLES_CLAIM });
  expect((await me(issuer.token({ ...claims, roles: ['ignored'] }))).body.roles).toEqual(['admin']);
});

test('a development token is checked like any other, with Bearer in any letter case', async () => {
  const { anonymous } = await boot('memory');
  const { accessToken } = (await anonymous.post('/dev/tokens', { sub: 'a', name: 'A', roles: [] }))
    .body;
  expect((await anonymous.get('me', { authorization: `bEARER ${accessToken}` })).body).toEqual({
    id: 'a',
    name: 'A',
    roles: [],
  });
  expect(
    (await anonymous.get('me', { authorization: `Bearer ${accessToken.slice(0, -8)}AAAAAAAA` }))
      .status,
  ).toBe(401);
  expect((await anonymous.post('/dev/tokens', { name: 'A' })).body.errors).toMatchObject([
    { pointer: '#/sub' },
  ]);
});
