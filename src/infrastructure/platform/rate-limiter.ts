import { setTimeout as sleep } from 'node:timers/promises';
import { RateLimiterMemory, RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import {
  serviceDegraded,
  type Allowance,
  type CountRequest,
} from '../../application/shared/rate-limit.ts';
import type { Logger } from '../../application/shared/telemetry.ts';
import type { Query } from '../postgres/session.ts';
import { addServiceWarning, currentContext } from '../telemetry/request-context.ts';

const SHARED_WAIT_MS = 1000;

function counting(
  limiter: RateLimiterMemory | RateLimiterPostgres,
): (caller: string) => Promise<Allowance> {
  const perMinute = limiter.points;
  return async (caller) => {
    // The library rejects with the count itself when the limit is passed.
    const count = await limiter.consume(caller).catch((thrown: unknown) => {
      if (thrown instanceof RateLimiterRes) return thrown;
      throw thrown;
    });
    return {
      allowed: count.consumedPoints <= perMinute,
      perMinute,
      remaining: count.remainingPoints,
      resetSeconds: Math.max(1, Math.ceil(count.msBeforeNext / 1000)),
    };
  };
}

/** Each instance counts for itself. */
export function localRateLimiter(perMinute: number): CountRequest {
  return counting(new RateLimiterMemory({ points: perMinute, duration: 60 }));
}

/** All instances share one count, at the cost of a query per request. */
export function sharedRateLimiter(perMinute: number, query: Query, logger: Logger): CountRequest {
  const count = counting(
    new RateLimiterPostgres({
      points: perMinute,
      duration: 60,
      storeClient: { query },
      storeType: 'pool',
      tableName: 'rate_limits',
      tableCreated: true,
    }),
  );
  const tooSlow = async (): Promise<never> => {
    await sleep(SHARED_WAIT_MS, undefined, { ref: false });
    throw new Error(`No count within ${SHARED_WAIT_MS} ms`);
  };

  return (caller) =>
    Promise.race([count(caller), tooSlow()]).catch((thrown: unknown) => {
      logger.warn({ err: thrown }, 'The rate limit was not applied');
      // A request may be counted twice: by the service, and by its endpoint.
      const isKnown = currentContext()?.serviceWarnings.some(
        ({ code }) => code === serviceDegraded.code,
      );
      if (!isKnown) addServiceWarning(serviceDegraded());
      return undefined;
    });
}
