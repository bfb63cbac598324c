import { randomBytes } from 'node:crypto';
import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/index.ts';
import { job, useCase } from '../../../src/application/shared/index.ts';
import { boot } from '../../support/boot.ts';
import { refused } from '../../support/errands.ts';
import { onBothStores, times } from '../../support/matrix.ts';

const HOUR = 3_600_000;

const ring = useCase(async function* ({ text }, { effects, jobId }) {
  yield* effects.bell.ring(text, jobId);
});
const jobs = {
  remind: job({
    name: 'remind',
    attempts: 2,
    backoff: { firstSeconds: 60, maxSeconds: 60 },
    useCase: ring,
  }),
  nag: job({ name: 'nag', useCase: ring }),
  unlisted: job({ name: 'unlisted', useCase: ring }),
};

/** A step with a text queues it, and one with none cancels. */
const plan = useCase(async function* ({ steps, fail }, { enqueue, cancel, now }) {
  for (const { name = 'remind', key, text, hours = 1 } of steps) {
    const at = new Date(now().getTime() + hours * HOUR);
    if (text) enqueue(jobs[name], { text }, { key, at });
    else cancel(jobs[name], key);
  }
  return fail ? refused({ detail: 'As asked' }) : undefined;
});

const routes = [false, true].map((serializable) =>
  endpoint({
    id: `plan${serializable}`,
    method: 'post',
    path: serializable ? '/serial-plans' : '/plans',
    tag: { name: 'Plans', description: 'For tests.' },
    summary: 'Plan reminders',
    description: 'Does as it is told.',
    serializable,
    body: z.object({ steps: z.string(), fail: z.boolean().optional() }),
    input: ({ body }) => ({ ...body, steps: JSON.parse(body.steps) }),
    useCase: plan,
    errors: [refused],
    warnings: [],
    response: 'no content',
  }),
);

async function bootPlans(store) {
  const bell = { rung: [], ids: new Set(), answer: () => {} };
  bell.ring = (text, id) => (bell.rung.push(text), bell.ids.add(id), bell.answer(text));
  const features = [{ jobs: () => [jobs.remind, jobs.nag], effects: () => ({ bell }) }];
  const api = await boot(store, { routes, features });
  const post = async (path, steps, fail) =>
    (await api.user.post(path, { steps: JSON.stringify(steps), fail })).status;
  async function after(hours) {
    api.travel(hours * HOUR);
    await api.runDueJobs();
    return bell.rung.splice(0).sort();
  }
  return { ...api, bell, post, after, plan: (...steps) => post('plans', steps) };
}

onBothStores('a job with a key', (store) => {
  test('is moved or cancelled by a write that commits, and by no other', async () => {
    const { plan, post, after } = await bootPlans(store);
    await plan(...['a', 'b', 'c', ''].map((key) => ({ key, text: `first ${key}` })));
    await plan(
      { name: 'nag', key: 'a', text: 'other job' },
      { text: 'no key' },
      { text: 'no key' },
    );

    await plan({ key: 'a', text: 'moved', hours: 3 }, { key: 'b' }, { key: '' });
    expect(await plan({ key: 'none' }, { name: 'unlisted', key: 'c' })).toBe(204);
    for (const steps of [[{ key: 'c' }], [{ key: 'c', text: 'never' }]]) {
      expect(await post('plans', steps, true)).toBe(402);
      expect(await post('plans?dryRun=true', steps)).toBeLessThan(300);
    }
    expect(await after(2)).toEqual(['first c', 'no key', 'no key', 'other job']);
    expect(await after(2)).toEqual(['moved']);

    await plan({ key: 'a', text: 'again' });
    expect(await after(1)).toEqual(['again']);
  });

  test('ends as the last step of a write leaves it, whatever text the key is', async () => {
    const { plan, after } = await bootPlans(store);
    const [long, half, otherHalf] = [randomBytes(5000).toString('hex'), "'\0\ud83d", "'\0\ud83e"];
    await plan({ key: long, text: 'stale' }, { key: half, text: 'stale' });
    await plan(
      { key: long, text: 'replaced' },
      { key: long, text: 'kept' },
      { key: half, text: 'cancelled' },
      { key: half },
      { key: otherHalf },
      { key: otherHalf, text: 'queued' },
    );
    expect(await after(1)).toEqual(['kept', 'queued']);
  });

  test.each(['plans', 'serial-plans'])(
    'is left once by writes to /%s at the same moment',
    async (path) => {
      const { post, after } = await bootPlans(store);
      const keys = ['a', 'b', 'c'];
      const stepsOf = (n) => (n % 2 ? keys : keys.toReversed()).map((key) => ({ key, text: key }));
      expect(await Promise.all(times(10, (n) => post(path, stepsOf(n))))).toEqual(
        times(10, () => 204),
      );
      expect(await after(1)).toEqual(keys);
    },
  );

  test('keeps its key between attempts, and its successor has an id of its own', async () => {
    const { plan, after, bell } = await bootPlans(store);
    bell.answer = (text) => text !== 'new' && Promise.reject(new Error('Down'));
    await plan({ key: 'a', text: 'a' }, { key: 'b', text: 'b' });
    expect(await after(1)).toEqual(['a', 'b']);
    await plan({ key: 'a' }, { key: 'b', text: 'new' });
    expect([await after(1), bell.ids.size]).toEqual([['new'], 3]);
  });

  test('that is running goes on when it is replaced or cancelled, but is not tried again', async () => {
    const { plan, after, bell, admin, logs } = await bootPlans(store);
    const held = Promise.withResolvers();
    bell.answer = (text) => text !== 'new' && held.promise;
    await plan({ key: 'a', text: 'a', hours: 0 }, { key: 'b', text: 'b', hours: 0 });
    await expect.poll(() => bell.rung).toHaveLength(2);
    await plan({ key: 'a' }, { key: 'b', text: 'new' });
    held.reject(new Error('Down'));

    expect(await after(0)).toEqual(['a', 'b']);
    expect(await after(2)).toEqual(['new']);
    expect(await admin.all('failed-jobs')).toEqual([]);
    expect(logs.filter(({ msg }) => msg === 'Job remind: no longer queued')).toHaveLength(2);
  });
});
