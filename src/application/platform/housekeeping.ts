import { removeOldFailures } from '../shared/failures.ts';
import { inTransaction } from '../shared/store.ts';
import type { CoreRepositories, UseCaseRuntime } from './runtime.ts';

type Remover<R> = (store: R, now: Date, limit: number) => Promise<number>;

const EVERY_MS = 5 * 60 * 1000;
// Small enough for one statement to stay far inside its time limit.
const BATCH = 5000;

export const removeExpiredRecords: Remover<CoreRepositories> = async (store, now, limit) =>
  Math.max(
    await store.idempotencyKeys.removeExpired(now, limit),
    await removeOldFailures(store.jobFailures, now, limit),
  );

/**
 * Gives a function that removes what has expired, if it is time to by the service's clock. Each
 * batch is a transaction of its own, and any number of instances may do this at once.
 */
export function openHousekeeping<R>(
  { store, now }: Pick<UseCaseRuntime<R>, 'store' | 'now'>,
  removers: readonly Remover<R>[],
): () => Promise<void> {
  let last = now();
  return async () => {
    if (Math.abs(now().getTime() - last.getTime()) < EVERY_MS) return;
    last = now();
    for (const remove of removers) {
      for (let removed = BATCH; removed >= BATCH;)
        removed = await inTransaction(store, (repositories) => remove(repositories, last, BATCH));
    }
  };
}
