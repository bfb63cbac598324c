import type { JWTPayload, JWTVerifyResult } from 'jose';
import { nameLength, parseUserId, withClaims, type Actor } from '../../../domain/shared/actor.ts';
import { rawClaim } from '../../../domain/shared/claims.ts';
import { makeStorable } from '../../../domain/shared/text.ts';

/** Where an issuer puts things: each is a claim's whole name, or a path with dots. */
export interface ClaimNames {
  readonly audienceClaim: string;
  readonly nameClaim: string;
  readonly rolesClaim: string;
}

// Issuers have no common claim for the kind of a token.
const KIND_CLAIMS = ['typ', 'token_use', 'token_usage', 'token_type', 'tokenType', 'tokenName'];
const OTHER_KIND = /^(application\/)?(id|refresh|offline|logout|secevent)(\b|_|token)/i;

/** An ID, refresh or logout token has the same issuer and key, and may have our audience. */
export function isOtherKind({ payload, protectedHeader }: JWTVerifyResult): boolean {
  const kinds = [protectedHeader.typ, ...KIND_CLAIMS.map((name) => payload[name])];
  const isLogout = rawClaim(
    payload.events as JWTPayload,
    'http://schemas.openid.net/event/backchannel-logout',
  );
  return (
    isLogout !== undefined ||
    kinds.some((kind) => typeof kind === 'string' && OTHER_KIND.test(kind))
  );
}

export const isMeantFor = (audience: string, claims: JWTPayload, names: ClaimNames): boolean =>
  [rawClaim(claims, names.audienceClaim)].flat().includes(audience);

const isText = (value: unknown): value is string =>
  typeof value === 'string' && value.trim() !== '';

/** Zitadel has the roles as an object's keys. A list of objects is not read: theirs are fields. */
function rolesIn(claims: JWTPayload, name: string): unknown[] {
  const claim = rawClaim(claims, name);
  // A group's name may have spaces. Only a scope claim is a list in text.
  if (typeof claim === 'string')
    return /(^|[./:])(scope|scp)$/.test(name) ? claim.split(' ') : [claim];
  if (Array.isArray(claim)) return claim;
  if (typeof claim !== 'object' || claim === null) return [];
  return Object.entries(claim).flatMap(([role, granted]) => (granted ? role : []));
}

/** Undefined when the token names no usable subject. */
export function actorIn(claims: JWTPayload, names: ClaimNames): Actor | undefined {
  const id =
    typeof claims.sub === 'string' ? parseUserId(claims.sub).unwrapOr(undefined) : undefined;
  if (id === undefined) return undefined;
  const name = [rawClaim(claims, names.nameClaim), claims.name, claims.preferred_username].find(
    isText,
  );
  const actor = {
    id,
    name: makeStorable(name ?? id, nameLength.max),
    roles: rolesIn(claims, names.rolesClaim).filter(isText),
  };
  return withClaims(actor, claims);
}
