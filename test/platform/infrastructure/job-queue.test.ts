import { expect, test } from 'vitest';
import { job } from '../../../src/application/shared/job.ts';
import { inTransaction } from '../../../src/application/shared/store.ts';
import { onBothStores, openStorage, times } from '../../support/matrix.ts';

const jobs = [job({ name: 'work', timeoutSeconds: 1 })];
const aJob = (payload) => ({
  id: crypto.randomUUID(),
  queue: 'work',
  payload,
  attempt: 1,
  cause: { traceId: 't', correlationId: 'c' },
});

onBothStores('the job queue', (kind) => {
  test('hands each job to one taker, and again as its next attempt if that taker is lost', async () => {
    const { store, queue } = await openStorage(kind, { jobs });
    const [finished, lost] = [aJob({ n: 1 }), aJob({ n: 2 })];
    await inTransaction(store, ({ jobQueues }) => jobQueues.add([finished, lost]));
    const taken = (await Promise.all(times(4, () => queue.take('work', 1)))).flat();
    expect(taken.toSorted((a, b) => a.payload.n - b.payload.n)).toEqual([finished, lost]);

    const remove = () => inTransaction(store, ({ jobQueues }) => jobQueues.remove(finished));
    expect([await remove(), await remove()]).toEqual([true, false]);
    await expect
      .poll(() => queue.take('work', 5), { timeout: 40_000, interval: 250 })
      .toEqual([{ ...lost, attempt: 2 }]);
  });

  test('hides a job until its commit, and loses none that commits after a later one', async () => {
    const { store, queue } = await openStorage(kind, { jobs });
    const [first, second] = [aJob({}), aJob({})];
    const add = (one) => inTransaction(store, ({ jobQueues }) => jobQueues.add([one]));
    let overtaking;
    await inTransaction(store, async ({ jobQueues }) => {
      await jobQueues.add([first]);
      overtaking = add(second);
      // In memory, transactions take turns, so the second cannot overtake.
      if (kind === 'postgres') await overtaking;
      expect(await queue.take('work', 5)).toEqual(kind === 'postgres' ? [second] : []);
    });
    await overtaking;
    expect(await queue.take('work', 5)).toContainEqual(first);
  });
});
