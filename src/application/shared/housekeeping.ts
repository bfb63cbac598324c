import { ok } from 'neverthrow';
import type { PlatformRepositories } from './platform.ts';
import type { Store } from './store.ts';

const FAILURES_KEPT_MS = 30 * 24 * 60 * 60 * 1000;

// Small enough for one statement to stay far inside its time limit.
const BATCH = 5000;

/** Removes what has expired. Any number of instances may do this at once. */
export async function removeExpired(store: Store<PlatformRepositories>, now: Date): Promise<void> {
  for (let full = true; full;) {
    const removed = await store.transaction(async ({ idempotencyKeys, failedDeliveries }) => {
      await failedDeliveries.removeOlderThan(new Date(now.getTime() - FAILURES_KEPT_MS));
      return ok(await idempotencyKeys.removeExpired(now, BATCH));
    });
    full = removed.unwrapOr(0) === BATCH;
  }
}
