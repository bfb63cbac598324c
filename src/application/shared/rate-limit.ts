import { defineError, defineWarning } from '../../domain/shared/declaration.ts';

export const rateLimitExceeded = defineError({
  code: 'rate_limit.exceeded',
  category: 'rate_limited',
  title: 'Too many requests',
  meaning: 'The caller has used up its requests for this minute.',
  fix: 'Wait for the seconds in `Retry-After`. The `RateLimit` header shows what is left.',
  example: 'The limit is 6000 requests a minute. Try again in 12 s.',
});

export const serviceDegraded = defineWarning({
  code: 'service.degraded',
  severity: 'warning',
  title: 'Service is degraded',
  meaning: 'The request was served, but a supporting part of the service is not working.',
  fix: 'Nothing to do for a caller. Operators find the cause in the log.',
  example: 'Rate limits are not being applied at the moment.',
});

export interface Allowance {
  readonly allowed: boolean;
  readonly perMinute: number;
  readonly remaining: number;
  readonly resetSeconds: number;
}

/** Counts one request. Gives undefined when it cannot tell, and the request then passes. */
export type CountRequest = (caller: string) => Promise<Allowance | undefined>;
