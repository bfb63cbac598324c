import { flattenedVerify, errors, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { err, ok, type Result } from 'neverthrow';
import {
  tokenExpired,
  unauthenticated,
  type TokenRefusal,
  type VerifyToken,
} from '../../../application/shared/authentication.ts';
import { PARTNER_PREFIX, type Actor } from '../../../domain/shared/actor.ts';
import { actorIn, isMeantFor, isOtherKind, type ClaimNames } from './claims.ts';

export interface Trust extends ClaimNames {
  readonly issuer: string;
  readonly audience: string;
  readonly keys: JWTVerifyGetKey;
}

// No HMAC: anyone could sign with a public key as the secret.
const algorithms = [
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
  'ES256',
  'ES384',
  'ES512',
  'EdDSA',
  'Ed25519',
];

const CACHE_SIZE = 5000;
/** A token with hundreds of groups counts as several, so that the cache stays small. */
const weightOf = (token: string): number => Math.ceil(token.length / 2048);
// Short, so that a token does not long outlive the withdrawal of its key.
const CACHE_MS = 60_000;

const expired = tokenExpired();

const refuse = (reason: string): TokenRefusal =>
  unauthenticated({ detail: `The access token is not accepted: ${reason}. Get a new one.` });

const wrongClaim = (name: string): TokenRefusal =>
  refuse(`its "${name}" claim is missing or wrong`);

function refusalFor(thrown: unknown): TokenRefusal {
  if (thrown instanceof errors.JWTExpired) return expired;
  if (thrown instanceof errors.JWTClaimValidationFailed) return wrongClaim(thrown.claim);
  if (thrown instanceof errors.JOSEError)
    return refuse("it is no JWT signed with one of the issuer's keys");
  throw thrown;
}

/** An issuer may list a key twice, give two keys one id, or sign with no id. Each is then tried. */
const withEachMatch =
  (keys: JWTVerifyGetKey): JWTVerifyGetKey =>
  async (header, token) => {
    try {
      return await keys(header, token);
    } catch (thrown) {
      if (!(thrown instanceof errors.JWKSMultipleMatchingKeys)) throw thrown;
      for await (const key of thrown)
        if (await flattenedVerify(token, key).catch(() => false)) return key;
      throw thrown;
    }
  };

/** Remembers good tokens for a moment: checking a signature costs more than the rest of a read. */
export function createVerifier(
  { issuer, audience, keys, ...names }: Trust,
  now: () => Date,
): VerifyToken {
  const verified = new Map<string, { actor: Actor; until: number }>();
  let weight = 0;
  const keyFor = withEachMatch(keys);

  function forget(token: string): void {
    if (verified.delete(token)) weight -= weightOf(token);
  }

  function remember(token: string, actor: Actor, until: number): void {
    forget(token);
    verified.set(token, { actor, until });
    weight += weightOf(token);
    for (const oldest of verified.keys()) {
      if (weight <= CACHE_SIZE) break;
      forget(oldest);
    }
  }

  async function verify(token: string, at: Date): Promise<Result<Actor, TokenRefusal>> {
    const signed = await jwtVerify(token, keyFor, {
      issuer,
      algorithms,
      requiredClaims: ['exp', 'sub'],
      currentDate: at,
      clockTolerance: 5, // For `nbf`, should the issuer's clock be ahead. Expiry gets no grace.
    });
    const { payload } = signed;
    if (isOtherKind(signed)) return err(refuse('it is another kind of token, such as an ID token'));
    if (!isMeantFor(audience, payload, names)) return err(wrongClaim(names.audienceClaim));
    const expiry = (payload.exp ?? 0) * 1000;
    if (expiry <= at.getTime()) return err(expired);
    const actor = actorIn(payload, names);
    if (!actor) return err(refuse('its "sub" claim is not 1 to 255 characters of text'));
    if (actor.id.startsWith(PARTNER_PREFIX)) return err(wrongClaim('sub'));

    remember(token, actor, Math.min(expiry, at.getTime() + CACHE_MS));
    return ok(actor);
  }

  return async (token) => {
    const at = now();
    const known = verified.get(token);
    if (known && at.getTime() < known.until) return ok(known.actor);
    forget(token);
    return verify(token, at).catch((thrown: unknown) => err(refusalFor(thrown)));
  };
}
