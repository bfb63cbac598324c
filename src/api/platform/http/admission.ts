import { err, ok, type Result } from 'neverthrow';
import { unauthenticated } from '../../../application/shared/authentication.ts';
import { rateLimitExceeded } from '../../../application/shared/rate-limit.ts';
import { anonymous, requireRole, type Actor } from '../../../domain/shared/actor.ts';
import { requireScope } from '../../../domain/shared/claims.ts';
import type { Failure, Occurrence } from '../../../domain/shared/declaration.ts';
import type { Exchange } from '../../shared/exchange.ts';
import type { AnyRoute, Call, Needs, Operation, Scheme } from '../../shared/route.ts';
import { addressOf } from './address.ts';
import { signInBy } from './partners.ts';

type Arrival = Pick<Call, 'incoming' | 'exchange' | 'services'>;

async function authenticate(arrival: Arrival, alsoBy?: Scheme): Promise<Result<Actor, Failure>> {
  const { incoming, exchange, services } = arrival;
  const bearer = /^bearer +/i.exec(incoming.headers.authorization ?? '');
  if (!bearer) return alsoBy ? signInBy(alsoBy, arrival) : err(unauthenticated());

  const actor = await services.verifyToken(bearer.input.slice(bearer[0].length));
  if (actor.isErr())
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

/**
 * Counts the request against its caller, or against its address when nobody has signed in. The
 * limit is the service's, unless an operation with one of its own is given.
 */
export async function meter(
  { incoming, exchange: { headers, actor, site }, services }: Arrival,
  own?: Operation,
): Promise<Result<void, Occurrence<typeof rateLimitExceeded>>> {
  const caller = actor
    ? `caller:${actor.id}`
    : `address:${addressOf(incoming, site.trustedProxies)}`;
  const allowance = await (own?.rateLimit
    ? services.counterFor?.(own.rateLimit.perMinute)(`endpoint:${own.id}:${caller}`)
    : services.countRequest?.(caller));
  if (!allowance) return ok();

  const { allowed, perMinute, remaining, resetSeconds } = allowance;
  function announce(name: string, values: string): void {
    const item = `"${own ? 'endpoint' : 'default'}";${values}`;
    headers[name] = headers[name] ? `${headers[name]}, ${item}` : item;
  }
  announce('ratelimit-policy', `q=${perMinute};w=60`);
  announce('ratelimit', `r=${remaining};t=${resetSeconds}`);
  if (allowed) return ok();
  headers['retry-after'] = String(resetSeconds);
  const limit = own ? "This operation's limit" : 'The limit';
  return err(
    rateLimitExceeded({
      detail: `${limit} is ${perMinute} requests a minute. Try again in ${resetSeconds} s.`,
    }),
  );
}

/** Token, rate limit, scope, role, and the endpoint's own limit. All come before the body is read. */
export async function admit(
  { access, needs, operation }: AnyRoute,
  arrival: Arrival,
): Promise<Result<Actor, Failure>> {
  if (access === 'probe') return ok(anonymous);
  // An endpoint's `access: { role }` is the route's `needs`, so such a route does need a token.
  const actor = access === 'public' ? ok(anonymous) : await authenticate(arrival, needs?.alsoBy);
  if (!access && actor.isOk()) arrival.exchange.actor = actor.value;
  const admitted = (await meter(arrival))
    .andThen(() => actor)
    .andThrough((caller) => (needs ? authorise(caller, needs, arrival.exchange) : ok()));
  if (admitted.isErr() || !operation?.rateLimit) return admitted;
  return (await meter(arrival, operation)).andThen(() => admitted);
}
