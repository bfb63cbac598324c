import { OAuth2Server } from 'oauth2-mock-server';
import { onTestFinished } from 'vitest';

/** A real OIDC server on loopback, for the current test. */
export async function startIssuer() {
  const server = new OAuth2Server();
  const { kid } = await server.issuer.keys.generate('RS256');
  await server.start(0, '127.0.0.1');
  const { port } = server.address();
  const url = (server.issuer.url = `http://127.0.0.1:${port}`);
  onTestFinished(() => server.listening && server.stop());

  return {
    server,
    env: { AUTH_ISSUER: url, AUTH_AUDIENCE: 'the-api' },
    token: (claims = {}, key = kid) =>
      server.issuer.buildToken({
        kid: key,
        scopesOrTransform: (_, payload) =>
          Object.assign(payload, { sub: 'someone', aud: 'the-api' }, claims),
      }),
    async restart() {
      await server.start(port, '127.0.0.1');
      server.issuer.url = url;
    },
  };
}
