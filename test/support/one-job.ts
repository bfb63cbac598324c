import { job, useCase } from '../../src/application/shared/index.ts';
import { inTransaction } from '../../src/application/shared/store.ts';
import { boot } from './boot.ts';

/** A service with one more job, named `work`, which awaits `run(payload, context)`. */
export async function bootWithJob(store, { run, ...declared }, options) {
  const work = job({
    name: 'work',
    ...declared,
    useCase: useCase(async function* (payload, context) {
      await run(payload, context);
    }),
  });
  const api = await boot(store, { ...options, features: [{ jobs: () => [work] }] });
  function queue(payload = {}) {
    const cause = { traceId: 't', correlationId: 'c' };
    const queued = { id: crypto.randomUUID(), queue: 'work', payload, attempt: 1, cause };
    return inTransaction(api.services.store, ({ jobQueues }) => jobQueues.add([queued]));
  }
  return { ...api, queue };
}
