import { createLocalJWKSet, errors, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import type { Logger } from '../../../application/shared/telemetry.ts';
import { Unavailable } from '../../../application/shared/thrown.ts';
import { remembered } from './remembered.ts';

const TIMEOUT_MS = 3000;

const discovery = z.object({
  issuer: z.string(),
  jwks_uri: z.url(),
  token_endpoint: z.url().optional().catch(undefined),
});

const keyList = z.object({
  keys: z.array(z.looseObject({ alg: z.string().optional().catch('none') })),
});

async function fetchJson(url: string, redirect: 'follow' | 'manual'): Promise<unknown> {
  const response = await fetch(url, {
    headers: { accept: 'application/json, application/jwk-set+json' },
    redirect,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (response.ok) return response.json();
  await response.body?.cancel();
  throw new Error(`${new URL(url).pathname} answered ${response.status}`);
}

async function discover(issuer: string): Promise<z.output<typeof discovery>> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const found = discovery.parse(await fetchJson(url, 'follow'));
  if (found.issuer !== issuer) throw new Error(`AUTH_ISSUER must be exactly "${found.issuer}"`);
  return found;
}

/** `EdDSA` and `Ed25519` name one algorithm (RFC 9864). A key may have one, and a token the other. */
const underEitherName = (listed: unknown): JSONWebKeySet => ({
  keys: keyList
    .parse(listed)
    .keys.map(({ alg, ...key }) => (alg === 'EdDSA' || alg === 'Ed25519' ? key : { ...key, alg })),
});

export interface Issuer {
  readonly keys: JWTVerifyGetKey;
  /** The origins that a page calls to sign in. Cognito's token endpoint is on another host. */
  readonly origins: () => Promise<string[]>;
}

/** Looks things up on first use, so that the service starts while the issuer is down. */
export function openIssuer(
  { issuer, keysUrl }: { issuer: string; keysUrl?: string },
  logger: Logger,
): Issuer {
  const warn = (what: string) => (err: unknown) =>
    logger.warn({ err }, `The issuer's ${what} could not be fetched`);
  const document = remembered(() => discover(issuer), warn('discovery document'));
  const keySet = remembered(async () => {
    const url = keysUrl ?? (await document.get()).jwks_uri;
    return createLocalJWKSet(underEitherName(await fetchJson(url, 'manual')));
  }, warn('keys'));

  function unavailable(cause: unknown): never {
    throw new Unavailable("The issuer's keys could not be fetched", { cause });
  }

  return {
    async keys(header, token) {
      const known = await keySet.get().catch(unavailable);
      try {
        return await known(header, token);
      } catch (thrown) {
        if (thrown instanceof errors.JWKSMultipleMatchingKeys) throw thrown;
        if (!(thrown instanceof errors.JWKSNoMatchingKey)) unavailable(thrown);
        // This is how a rotation is noticed.
        return (await keySet.reload().catch(unavailable))(header, token);
      }
    },
    async origins() {
      const found = await document.get().catch(() => undefined);
      const urls = [issuer, found?.token_endpoint ?? issuer];
      return [...new Set(urls.map((url) => new URL(url).origin))];
    },
  };
}
