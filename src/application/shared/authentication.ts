import type { Result } from 'neverthrow';
import type { Actor } from '../../domain/shared/actor.ts';
import { defineError, type Occurrence } from '../../domain/shared/declaration.ts';

export const unauthenticated = defineError({
  code: 'auth.unauthenticated',
  category: 'unauthenticated',
  title: 'Sign-in is required',
  meaning: 'The request has no bearer token, or one that this service does not accept.',
  fix: 'Get an access token from the identity provider, and send `Authorization: Bearer <token>`.',
  example: 'Send an access token in the header "Authorization: Bearer <token>".',
});

export const tokenExpired = defineError({
  code: 'auth.token_expired',
  category: 'unauthenticated',
  title: 'Token has expired',
  meaning: 'The token is genuine, but its time is up.',
  fix: 'Get a new access token, and send the request again.',
  example: 'The access token has expired. Get a new one and send the request again.',
});

export type TokenRefusal = Occurrence<typeof unauthenticated | typeof tokenExpired>;

/** Throws `Unavailable` when the issuer's keys cannot be had: that is no fault of the caller's. */
export type VerifyToken = (token: string) => Promise<Result<Actor, TokenRefusal>>;

/** The token also carries the actor's `claims`. */
export type IssueToken = (actor: Actor) => Promise<string>;
