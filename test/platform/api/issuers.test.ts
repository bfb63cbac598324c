import { randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { developmentIssuer } from '../../../src/infrastructure/platform/auth/development-issuer.ts';
import { createVerifier } from '../../../src/infrastructure/platform/auth/verifier.ts';
import { boot } from '../../support/boot.ts';
import { startIssuer } from '../../support/issuer.ts';
import { times } from '../../support/matrix.ts';
import { listen } from '../../support/servers.ts';

async function meWith(env, claims) {
  const issuer = await startIssuer();
  const api = await boot('memory', { env: { ...issuer.env, ...env } });
  return api.withToken(await issuer.token(claims)).get('me');
}

const zitadel = 'urn:zitadel:iam:org:project:roles';

test.each([
  ['roles', 'Printer admin', ['Printer admin']],
  ['cognito:groups', ['Printer admin'], ['Printer admin']],
  ['telescope', 'Printer admin', ['Printer admin']],
  ['scope', 'agent  admin', ['agent', 'admin']],
  ['scp', 'agent admin', ['agent', 'admin']],
  [zitadel, { admin: { 1: 'acme.example' }, agent: {} }, ['admin', 'agent']],
  ['groups', [{ name: 'Printers', admin: true }, 'agent', 7], ['agent']],
  ['roles', { admin: false, agent: true }, ['agent']],
])('the claim %s with %j gives the roles %j', async (AUTH_ROLES_CLAIM, value, roles) => {
  const { body } = await meWith({ AUTH_ROLES_CLAIM }, { [AUTH_ROLES_CLAIM]: value });
  expect(body.roles).toEqual(roles);
});

test.each([
  [{ token_use: 'id' }, 401],
  [{ typ: 'ID' }, 401],
  [{ typ: 'Refresh' }, 401],
  [{ typ: 'Offline' }, 401],
  [{ tokenName: 'id_token' }, 401],
  [{ events: { 'http://schemas.openid.net/event/backchannel-logout': {} } }, 401],
  [{ token_use: 'access' }, 200],
  [{ typ: 'Bearer' }, 200],
  [{ aud: ['another', 'the-api'] }, 200],
])('a token with %j gets a %i', async (claims, status) => {
  expect((await meWith({}, claims)).status).toBe(status);
});

test.each([
  ['at+jwt', 200],
  ['logout+jwt', 401],
  ['application/id_token+jwt', 401],
])('a token whose header has the type %s gets a %i', async (typ, status) => {
  const { server, env } = await startIssuer();
  const token = await server.issuer.buildToken({
    scopesOrTransform(header, payload) {
      Object.assign(header, { typ });
      Object.assign(payload, { sub: 'someone', aud: env.AUTH_AUDIENCE });
    },
  });
  expect((await (await boot('memory', { env })).withToken(token).get('me')).status).toBe(status);
});

test.each([
  [{ aud: undefined, client_id: 'the-api' }, 200],
  [{ client_id: 'another' }, 401],
  [{}, 401],
])('with the audience in client_id, %j gets a %i', async (claims, status) => {
  expect((await meWith({ AUTH_AUDIENCE_CLAIM: 'client_id' }, claims)).status).toBe(status);
});

test.each([
  [{ AUTH_ROLES_CLAIM: 'https://example.com/roles' }, { 'https://example.com/name': 'A B' }],
  [{ AUTH_NAME_CLAIM: 'username' }, { username: 'A B', name: 'Another' }],
  [{ AUTH_NAME_CLAIM: 'username' }, { name: 'A B' }],
])('with %j, the name is read from %j', async (env, claims) => {
  expect((await meWith(env, claims)).body.name).toBe('A B');
});

/** The issuer's keys come from a server that counts fetches, and the clock stands still. */
async function bootWithKeyServer() {
  const issuer = await startIssuer();
  const keys = { status: 200, fetches: 0, set: issuer.server.issuer.keys.toJSON() };
  const server = createServer((_, response) => {
    keys.fetches++;
    response.writeHead(keys.status).end(JSON.stringify({ keys: keys.set }));
  });
  onTestFinished(() => server.close().closeAllConnections());
  const AUTH_JWKS_URL = `http://127.0.0.1:${await listen(server)}/keys`;
  const api = await boot('memory', { env: { ...issuer.env, AUTH_JWKS_URL } });
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  return {
    issuer,
    keys,
    api,
    pass: (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000),
    status: async (kid) => (await api.withToken(await issuer.token({}, kid)).get('me')).status,
  };
}

test('while the issuer is down, its last good keys serve for a day', async () => {
  const { keys, api, pass, status } = await bootWithKeyServer();
  expect(await status()).toBe(200);
  keys.status = 500;
  pass(11);
  expect(await status()).toBe(200);
  expect(api.logs.map(({ msg }) => msg)).toContain("The issuer's keys could not be fetched");
  pass(23 * 60);
  expect(await status()).toBe(200);
  pass(60);
  expect(await status()).toBe(503);
});

test('a key that the issuer withdraws is refused after ten minutes', async () => {
  const { keys, pass, status } = await bootWithKeyServer();
  expect(await status()).toBe(200);
  keys.set = [];
  pass(11);
  expect(await status()).toBe(401);
});

test.each([
  [429, 503],
  [200, 401],
])('while the keys answer %i, unknown ids fetch them once a second', async (answer, refusal) => {
  const { issuer, keys, pass, status } = await bootWithKeyServer();
  const { kid } = await issuer.server.issuer.keys.generate('RS256');
  keys.status = answer;
  for (const fetches of [1, 2]) {
    const statuses = [...(await Promise.all(times(10, () => status(kid)))), await status(kid)];
    expect([new Set(statuses), keys.fetches]).toEqual([new Set([refusal]), fetches]);
    pass(1 / 59);
  }
});

test('a token is accepted if any key under its id verifies it, and only then', async () => {
  const { issuer, keys, api, status } = await bootWithKeyServer();
  const store = issuer.server.issuer.keys;
  const [second, unlisted] = [await store.generate('RS256'), await store.generate('RS256')];
  const [first, other] = [keys.set[0], store.toJSON().find(({ kid }) => kid === second.kid)];
  keys.set = [{ ...other, kid: first.kid }, first, first];
  async function signedBy(key, kid, claims = {}) {
    const token = await new SignJWT({ sub: 'someone', aud: 'the-api', ...claims })
      .setProtectedHeader({ alg: 'RS256', kid })
      .setIssuer(issuer.env.AUTH_ISSUER)
      .setExpirationTime(claims.exp ?? '1h')
      .sign(key);
    return (await api.withToken(token).get('me')).body.code ?? 'accepted';
  }
  expect(await status(first.kid)).toBe(200);
  for (const kid of [first.kid, undefined]) {
    expect(await signedBy(second, kid)).toBe('accepted');
    expect(await signedBy(second, kid, { exp: 1 })).toBe('auth.token_expired');
    expect(await signedBy(unlisted, kid)).toBe('auth.unauthenticated');
  }
});

test.each([['Ed25519'], ['EdDSA'], [undefined]])(
  'an Ed25519 key that is listed as %s verifies tokens under both names',
  async (listedAs) => {
    const { issuer, keys, api } = await bootWithKeyServer();
    const { publicKey, privateKey } = await generateKeyPair('Ed25519');
    keys.set = [{ ...(await exportJWK(publicKey)), kid: 'a', alg: listedAs }];
    for (const alg of ['Ed25519', 'EdDSA']) {
      const token = await new SignJWT({ sub: 'someone', aud: 'the-api' })
        .setProtectedHeader({ alg, kid: 'a' })
        .setIssuer(issuer.env.AUTH_ISSUER)
        .setExpirationTime('1h')
        .sign(privateKey);
      expect((await api.withToken(token).get('me')).status).toBe(200);
    }
  },
);

test.each([
  [1000, undefined, { roles: expect.objectContaining({ length: 1000 }) }],
  [2000, undefined, { status: 431, detail: expect.stringContaining('64 KiB') }],
  [2000, '131072', { roles: expect.objectContaining({ length: 2000 }) }],
  [350, '16384', { status: 431, detail: expect.stringContaining('16 KiB') }],
])('a token with %i groups, and MAX_HEADER_BYTES=%s', async (count, MAX_HEADER_BYTES, answer) => {
  const roles = times(count, () => randomUUID());
  expect((await meWith({ MAX_HEADER_BYTES }, { roles })).body).toMatchObject(answer);
});

test('fewer tokens are remembered when they are large, and the oldest goes first', async () => {
  const now = () => new Date(0);
  const { trust, issueToken } = await developmentIssuer(now);
  const keys = vi.fn(trust.keys);
  const verify = createVerifier({ ...trust, keys }, now);
  const roles = ['a'.repeat(400_000)];
  const tokens = await Promise.all(times(25, (n) => issueToken({ id: `u${n}`, name: 'A', roles })));
  for (const token of tokens) await verify(token);
  await verify(tokens.at(-1));
  expect(keys).toHaveBeenCalledTimes(25);
  await verify(tokens[0]);
  expect(keys).toHaveBeenCalledTimes(26);
});
