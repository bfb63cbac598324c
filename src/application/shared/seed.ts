import { withClaims, type UserId } from '../../domain/shared/actor.ts';
import type { Outcome } from '../../domain/shared/outcome.ts';
import type { Context } from './use-case.ts';

/** Writes a feature's demo data, unless the feature has data already. */
export type Seed<Repositories> = (context: Context<Repositories>) => Promise<void>;

export const demoTenant = 'demo';

/** Whom the demo data belongs to, and whom the start banner's token is for. */
export const demoAdmin = withClaims(
  { id: 'demo-admin' as UserId, name: 'Demo Admin', roles: ['admin'] },
  { org_id: demoTenant },
);

/** For a use case in a seed. Demo data has no caller to warn, and must break no rule. */
// eslint-disable-next-line local/keeps-warnings -- nobody would read them
export function orThrow<T>(outcome: Outcome<T>): T {
  if (outcome.isErr()) throw new Error(`Demo data breaks a rule: ${outcome.error.error.detail}`);
  return outcome.value.value;
}
