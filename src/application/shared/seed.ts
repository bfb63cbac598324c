import { err, ok } from 'neverthrow';
import type { UserId } from '../../domain/shared/actor.ts';
import type { Outcome } from '../../domain/shared/outcome.ts';
import type { CoreRepositories } from '../platform/host.ts';
import type { Store } from './store.ts';
import type { Context } from './use-case.ts';

/** Writes a feature's demo data, unless the feature has data already. */
export type Seed<Repositories> = (context: Context<Repositories>) => Promise<void>;

/** Whom the demo data belongs to, and whom the start banner's token is for. */
export const demoAdmin = { id: 'demo-admin' as UserId, name: 'Demo Admin', roles: ['admin'] };

/**
 * For a use case in a seed. Demo data has no caller to warn, and must break no rule.
 * @public
 */
// eslint-disable-next-line local/must-use-result -- nobody would read the warnings
export function orThrow<T>(outcome: Outcome<T>): T {
  return outcome.match(
    ({ value }) => value,
    ({ error }) => {
      throw new Error(`Demo data breaks a rule: ${error.detail}`);
    },
  );
}

/** Gives false when another instance is seeding at this moment. */
export async function runSeeds<R extends CoreRepositories>(
  store: Store<R>,
  seeds: readonly Seed<R>[],
  tools: Pick<Context, 'now' | 'newId'>,
): Promise<boolean> {
  const seeded = await store.transaction(async (repositories) => {
    const lock = { callerId: demoAdmin.id, key: 'demo data' };
    if (!(await repositories.idempotencyKeys.tryLock(lock))) return err('busy');
    const context: Context<R> = {
      ...tools,
      actor: demoAdmin,
      store: repositories,
      expectedVersions: 'any',
      // Made-up data must cause nothing outside.
      publish: () => undefined,
      enqueue: () => undefined,
    };
    for (const seed of seeds) await seed(context);
    return ok();
  });
  return seeded.isOk();
}
