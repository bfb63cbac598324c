import { err, ok, type Result } from 'neverthrow';
import { forbidden, type Forbidden } from './errors.ts';
import type { Flaw } from './fault.ts';
import type { Checked } from './id.ts';
import { parseText } from './text.ts';

/** The identity provider's name for someone: a token's `sub`. Letter case matters. */
export type UserId = Checked<'UserId'>;

export interface Person {
  readonly id: UserId;
  readonly name: string;
}

/** Whoever makes the request. */
export interface Actor extends Person {
  readonly roles: readonly string[];
  /**
   * All that their token says: read it with `claimOf`. It is not enumerable, so an actor that is
   * copied, stored or sent takes none of it along.
   */
  readonly claims?: Readonly<Record<string, unknown>>;
}

/** The actor of a public endpoint. It stands for everyone, so nothing should belong to it. */
export const anonymous: Actor = {
  id: 'urn:service:anonymous' as UserId,
  name: 'Anonymous',
  roles: [],
};

/** The actor of a job's transaction. */
export const system: Actor = {
  id: 'urn:service:system' as UserId,
  name: 'System',
  roles: ['admin'],
};

/** How the id of each caller who signs in with no token begins. No token may have such a subject. */
export const PARTNER_PREFIX = 'urn:service:partner:';

export const withClaims = <A extends Actor>(actor: A, claims: Actor['claims']): A =>
  Object.defineProperty(actor, 'claims', { value: claims, enumerable: false });

export const userIdLength = { min: 1, max: 255 };
export const nameLength = { min: 1, max: 200 };

export const parseUserId = (text: string): Result<UserId, Flaw> => parseText(text, userIdLength);

export const toPerson = ({ id, name }: Person): Person => ({ id, name });

/** An admin has every role. */
export function hasRole(actor: Actor, role: string): boolean {
  return actor.roles.includes(role) || actor.roles.includes('admin');
}

export function requireRole(actor: Actor, role: string): Result<void, Forbidden> {
  return hasRole(actor, role)
    ? ok()
    : err(forbidden({ detail: `This needs the ${role} role.`, meta: { role } }));
}
