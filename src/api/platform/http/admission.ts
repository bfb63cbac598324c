import { err, ok, type Result } from 'neverthrow';
import { unauthenticated, type TokenRefusal } from '../../../application/shared/authentication.ts';
import { rateLimitExceeded } from '../../../application/shared/rate-limit.ts';
import { anonymous, requireRole, type Actor } from '../../../domain/shared/actor.ts';
import { requireScope } from '../../../domain/shared/claims.ts';
import type { Failure, Occurrence } from '../../../domain/shared/declaration.ts';
import type { Exchange } from '../../shared/exchange.ts';
import type { AnyRoute, Call, Needs } from '../../shared/route.ts';
import { addressOf } from './address.ts';

type Arrival = Pick<Call, 'incoming' | 'exchange' | 'services'>;

async function authenticate({
  incoming,
  exchange,
  services,
}: Arrival): Promise<Result<Actor, TokenRefusal>> {
  const scheme = /^bearer +/i.exec(incoming.headers.authorization ?? '');
  if (!scheme) return err(unauthenticated());

  const actor = await services.verifyToken(scheme.input.slice(scheme[0].length));
  if (actor.isOk()) exchange.actor = actor.value;
  else
    exchange.headers['www-authenticate'] =
      `Bearer error="invalid_token", error_description="${actor.error.title}"`;
  return actor;
}

function authorise(
  actor: Actor,
  { role, scope }: Needs,
  { headers }: Exchange,
): Result<void, Failure> {
  const scoped = scope ? requireScope(actor, scope) : ok();
  if (scoped.isErr())
    headers['www-authenticate'] = `Bearer error="insufficient_scope", scope="${String(scope)}"`;
  return scoped.andThen(() => (role ? requireRole(actor, role) : ok()));
}

/** Counts the request against its caller, or against its address when nobody has signed in. */
export async function meter({
  incoming,
  exchange: { headers, actor, site },
  services,
}: Arrival): Promise<Result<void, Occurrence<typeof rateLimitExceeded>>> {
  const caller = actor
    ? `caller:${actor.id}`
    : `address:${addressOf(incoming, site.trustedProxies)}`;
  const allowance = await services.countRequest?.(caller);
  if (!allowance) return ok();

  const { allowed, perMinute, remaining, resetSeconds } = allowance;
  headers['ratelimit-policy'] = `"default";q=${perMinute};w=60`;
  headers.ratelimit = `"default";r=${remaining};t=${resetSeconds}`;
  if (allowed) return ok();
  headers['retry-after'] = String(resetSeconds);
  return err(
    rateLimitExceeded({
      detail: `The limit is ${perMinute} requests a minute. Try again in ${resetSeconds} s.`,
    }),
  );
}

/** Token, rate limit, scope and role. All come before the body is read. */
export async function admit(
  { access, needs }: AnyRoute,
  arrival: Arrival,
): Promise<Result<Actor, Failure>> {
  if (access === 'probe') return ok(anonymous);
  // An endpoint's `access: { role }` is the route's `needs`, so such a route does need a token.
  const actor = access === 'public' ? ok(anonymous) : await authenticate(arrival);
  return (await meter(arrival))
    .andThen(() => actor)
    .andThrough((caller) => (needs ? authorise(caller, needs, arrival.exchange) : ok()));
}
