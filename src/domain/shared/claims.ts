import { err, ok, type Result } from 'neverthrow';
import type { Actor } from './actor.ts';
import { defineError, type Occurrence } from './declaration.ts';

const field = (value: unknown, name: string): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, name)
    ? Reflect.get(value, name)
    : undefined;

/** The whole name is tried first: Auth0's is a URL, while Keycloak's dots mean nesting. */
export const rawClaim = (claims: Actor['claims'], name: string): unknown =>
  field(claims, name) ?? name.split('.').reduce(field, claims);

/**
 * One claim of the caller's token, as a checked value. It is undefined if the claim is missing, is
 * neither text nor a whole number, or is refused by `parse`.
 */
export function claimOf<T>(
  { claims }: Actor,
  name: string,
  parse: (text: string) => Result<T, unknown>,
): T | undefined {
  const value = rawClaim(claims, name);
  // A larger number has been rounded, and could be someone else's.
  return typeof value === 'string' || Number.isSafeInteger(value)
    ? parse(String(value)).unwrapOr(undefined)
    : undefined;
}

/** What the token may be used for. Issuers name the claim `scope` or `scp`, as text or a list. */
export function scopesOf({ claims }: Actor): string[] {
  return [claims?.scope ?? claims?.scp]
    .flat()
    .flatMap((value) => (typeof value === 'string' ? value.split(' ') : []))
    .filter(Boolean);
}

export const insufficientScope = defineError({
  code: 'auth.insufficient_scope',
  category: 'forbidden',
  title: 'Token lacks a scope',
  meaning: 'The token is valid, but was not issued for this kind of request.',
  fix: 'Get a new token, and ask the identity provider for the scope in `meta.scope`.',
  example: 'This needs a token with the scope reports:read.',
  meta: { scope: { about: 'The scope that would allow it.', example: 'reports:read' } },
});

/** A scope limits the token, not the person, so an admin needs it too. */
export function requireScope(
  actor: Actor,
  scope: string,
): Result<void, Occurrence<typeof insufficientScope>> {
  const detail = `This needs a token with the scope ${scope}.`;
  return scopesOf(actor).includes(scope)
    ? ok()
    : err(insufficientScope({ detail, meta: { scope } }));
}
