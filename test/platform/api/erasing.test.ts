import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/index.ts';
import { eraseCopies, job, useCase } from '../../../src/application/shared/index.ts';
import { feature } from '../../../src/platform/feature.ts';
import { boot } from '../../support/boot.ts';
import { onBothStores } from '../../support/matrix.ts';
import { memoStorage } from '../../support/memo-storage.ts';
import { bare, keepMemo, keptMemos } from '../../support/memos.ts';
import { refused } from '../../support/planted.ts';
import { startReceiver, refuse, webhookEnv } from '../../support/receiver.ts'; // webhooks
import { writeRecipe } from '../../support/recipes.ts';

const HOUR = 3_600_000;
const peopleOn = (store) => (session) => ({ people: memoStorage[store](session).testMemos });

async function bootPeople(store, env) {
  const { erasePerson } = await import(writeRecipe('erasing'));
  const reminded = [];
  const remind = job({
    name: 'remind',
    useCase: useCase(async function* ({ name }) {
      reminded.push(name);
    }),
  });
  const greet = job({
    name: 'greet',
    useCase: useCase(async function* () {
      return refused();
    }),
  });
  const post = (id, more) =>
    endpoint({
      ...bare(id),
      method: 'post',
      query: z.object({ value: z.string() }),
      input: ({ query }) => query.value,
      ...more,
    });
  const routes = [
    post('people', {
      useCase: useCase(async function* (name, context) {
        const person = { id: await keepMemo(name, context), name };
        // A payload with a NUL is stored in another form.
        for (const odd of ['', '\0'])
          context.enqueue(remind, { ...person, odd }, { at: new Date(+context.now() + HOUR) });
        context.enqueue(greet, person);
        context.publish({ type: 'person.added', data: person });
        return person;
      }),
      response: { schema: z.object({ id: z.string(), name: z.string() }), present: (one) => one },
    }),
    post('erasures', { useCase: erasePerson }),
    post('copies', {
      useCase: useCase(async function* (value, { store }) {
        await eraseCopies(store, value);
      }),
    }),
  ];
  const people = feature({
    routes,
    jobs: () => [remind, greet],
    memory: peopleOn('memory'),
    postgres: peopleOn('postgres'),
  });
  const api = await boot(store, { features: [people], env });
  const add = (name, caller = api.user) =>
    caller.post(`people?value=${name}`, undefined, { 'idempotency-key': name });
  return { ...api, add, reminded };
}

onBothStores('erasing a person', (store) => {
  test("removes their kept answers and their jobs, and nobody else's", async () => {
    const api = await bootPeople(store);
    const { admin, add } = api;
    const [ann] = [(await add('Ann')).body, await add('Bob')];
    await api.runDueJobs();
    const failed = async () =>
      (await api.services.store.reads.jobFailures.list({ limit: 9 })).items.map(
        ({ job }) => job.payload.name,
      );
    await expect.poll(failed).toHaveLength(2);

    await admin.post(`erasures?value=${ann.id}&dryRun=true`);
    await admin.post('copies?value=Bo');
    expect([(await add('Ann')).body, await failed()]).toEqual([ann, ['Bob', 'Ann']]);

    expect((await admin.post(`erasures?value=${ann.id}`)).status).toBe(204);
    expect((await add('Ann')).body).toMatchObject({
      code: 'idempotency.key_reused',
      detail: expect.stringContaining('erased'),
    });
    const kept = await api.services.store.reads.idempotencyKeys.find({
      callerId: 'user',
      key: 'Ann',
    });
    expect(kept).toMatchObject({ answer: '', fingerprint: '' });
    expect((await add('Bob')).headers['idempotency-replayed']).toBe('true');
    api.travel(HOUR + 1000);
    await api.runDueJobs();
    await expect.poll(() => api.reminded).toEqual(['Bob', 'Bob']);
    expect([await keptMemos(api), await failed()]).toEqual([['Bob'], ['Bob']]);
  });

  test('by their id as a caller removes the answers that they got', async () => {
    const { admin, add, signIn } = await bootPeople(store);
    const odd = await signIn('a"b\\%é');
    await Promise.all([add('Ann', odd), add('Ann')]);
    await admin.post(`copies?value=${encodeURIComponent('a"b\\%é')}`);
    expect([(await add('Ann', odd)).status, (await add('Ann')).status]).toEqual([422, 200]);
  });

  // webhooks:start
  test('removes their deliveries, failed and waiting, and sends the news of it', async () => {
    const receiver = await startReceiver(refuse);
    const { admin, add, travel, runDueJobs } = await bootPeople(store, webhookEnv(receiver));
    const [ann] = [(await add('Ann')).body, await add('Bob')];
    const failed = async () => (await admin.get('webhook-deliveries')).body.items;
    await expect.poll(failed).toHaveLength(2);

    await admin.post(`erasures?value=${ann.id}`);
    await expect
      .poll(async () => (await failed()).map(({ type }) => type))
      .toEqual(['person.erased', 'person.added']);
    receiver.answer = (response) => response.end();
    travel(HOUR);
    await runDueJobs();
    const sent = () => receiver.accepted().map(({ event }) => event.data.name ?? event.type);
    await expect.poll(() => sent().sort()).toEqual(['Bob', 'person.erased']);
  });
  // webhooks:end
});

test('an empty value, which names nobody, is refused', async () => {
  await expect(eraseCopies({}, '')).rejects.toThrow(/such as an id/);
});
