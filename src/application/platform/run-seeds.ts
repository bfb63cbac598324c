import { succeed } from '../../domain/shared/outcome.ts';
import { demoAdmin, type Seed } from '../shared/seed.ts';
import { runWithNoCaller } from './run.ts';
import type { UseCaseRuntime } from './runtime.ts';
import { transact } from './transact.ts';

// Made-up data must cause nothing outside.
const noOutbox = { publish: () => undefined, enqueue: () => undefined, cancel: () => undefined };

/** Does nothing while another instance is seeding. */
export async function runSeeds<R>(
  runtime: UseCaseRuntime<R>,
  seeds: readonly Seed<R>[],
): Promise<void> {
  // eslint-disable-next-line local/must-use-result -- it cannot fail or warn
  await transact(runWithNoCaller(runtime, demoAdmin), {}, async ({ repositories, context }) => {
    const isFirst = await repositories.idempotencyKeys.tryLock({
      callerId: demoAdmin.id,
      key: 'demo data',
    });
    for (const seed of isFirst ? seeds : []) await seed({ ...context, ...noOutbox } as never);
    return succeed(undefined);
  });
}
