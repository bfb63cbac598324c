import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { webUrl, whole } from '../../../src/infrastructure/settings/kinds.ts';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { bootErrands, down, refused } from '../../support/errands.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { keptMemos } from '../../support/memos.ts';

const keyed = { 'idempotency-key': 'k' };
const strict = { prefer: 'handling=strict' };
const isDown = () => err(down({ detail: 'Down', thirdParty: { provider: 'other' }, active: true }));

onBothStores('a lookup', (store) => {
  test('runs in a read, before a write and in a dry run, and its codes count', async () => {
    const api = await bootErrands(store);
    api.other.find = (text) => ok(text.toLowerCase());
    expect((await api.user.post('errand-previews', { text: 'A' })).body.text).toBe('a');
    expect(
      codesOf(await api.user.post('looked-up-errands?dryRun=true', { text: 'DOUBTFUL' })),
    ).toEqual(['errand.doubted']);
    expect((await api.user.post('looked-up-errands', { text: 'DOUBTFUL' }, strict)).status).toBe(
      422,
    );

    api.other.find = isDown;
    const { body } = await api.user.post('looked-up-errands', { text: 'a' });
    expect([body.status, body.thirdParty, body.active]).toEqual([502, { provider: 'other' }, true]);
    expect(await keptMemos(api)).toEqual([]);
  });

  test('cannot write, which no dry run could undo', async () => {
    const api = await bootErrands(store);
    const { body } = await api.user.post('looked-up-errands?dryRun=true', {
      text: 'a',
      smuggle: true,
    });
    expect([body.detail, await keptMemos(api)]).toEqual(['A write needs a transaction', []]);
  });

  test('is not needed for a repeat', async () => {
    const { user, other } = await bootErrands(store);
    const first = await user.post('looked-up-errands', { text: 'doubtful' }, keyed);
    other.find = isDown;
    expect((await user.post('looked-up-errands', { text: 'doubtful' }, keyed)).text).toBe(
      first.text,
    );
    expect((await user.post('looked-up-errands', { text: 'b' }, keyed)).body.code).toBe(
      'idempotency.key_reused',
    );
  });
});

onBothStores('an awaited job', (store) => {
  test('gives the answer and adds its warnings, and then is done', async () => {
    const { user, other, pass, texts } = await bootErrands(store);
    other.send = () => 'sent';
    expect((await user.post('awaited-errands?dryRun=true', { text: 'a' })).body).toEqual({
      text: 'queued',
    });
    expect((await user.post('awaited-errands', { text: 'a', skip: true })).body).toEqual({
      text: 'queued',
    });
    const first = await user.post('awaited-errands', { text: 'doubtful' }, { ...keyed, ...strict });
    expect([first.body.text, ...codesOf(first)]).toEqual(['sent', 'errand.doubted']);
    expect((await user.post('awaited-errands', { text: 'doubtful' }, keyed)).text).toBe(first.text);
    await pass(1000);
    expect(texts()).toEqual(['doubtful']);
  });

  test('that is refused keeps the write, and a repeat gets the refusal', async () => {
    const api = await bootErrands(store);
    api.other.send = () => err(refused({ detail: 'No' }));
    for (let repeat = 0; repeat < 2; repeat++)
      expect((await api.user.post('awaited-errands', { text: 'a' }, keyed)).status).toBe(402);
    await api.pass(1000);
    expect([api.texts(), await keptMemos(api), await api.admin.all('failed-jobs')]).toEqual([
      ['a'],
      ['made'],
      [],
    ]);
  });

  test('with no answer runs again under its id, for a worker or a repeat but not a dry run', async () => {
    const api = await bootErrands(store);
    const send = (query = '') =>
      api.user.post(`awaited-errands${query}`, { text: 'doubtful' }, keyed);
    api.other.send = () => Promise.reject(new Error('Bug'));
    expect(await send()).toMatchObject({
      status: 500,
      body: { warnings: [{ code: 'errand.doubted' }] },
    });
    api.other.send = isDown;
    expect((await send()).status).toBe(502);
    expect((await send('?dryRun=true')).body.text).toBe('queued');
    await api.pass(0);
    expect(api.texts()).toHaveLength(2);
    await api.pass(11);
    expect(api.texts()).toHaveLength(3);

    api.other.send = () => 'sent';
    const done = await send();
    expect([done.body.text, ...codesOf(done)]).toEqual(['sent', 'errand.doubted']);
    await api.pass(1000);
    expect(api.other.sent.map(({ jobId }) => jobId)).toEqual(
      times(4, () => api.other.sent[0].jobId),
    );
    expect(await keptMemos(api)).toEqual(['made']);
  });
});

onBothStores('while another system is awaited', (store) => {
  test('no connection is held', async () => {
    const { user, other, texts } = await bootErrands(store, { env: { DATABASE_POOL_SIZE: '1' } });
    const held = Promise.withResolvers();
    let waiting = 0;
    other.send = other.find = () => ++waiting && held.promise;
    const paths = ['errands', 'awaited-errands', 'looked-up-errands', 'errand-previews'];
    const slow = paths.map((path) => user.post(path, { text: 'a' }, { 'idempotency-key': path }));
    await expect.poll(() => waiting).toBe(4);
    expect((await user.post('errands', { text: 'b', skip: true })).status).toBe(200);
    held.resolve('late');
    expect((await Promise.all(slow)).map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    expect(texts()).toContain('a');
  });

  test('an effect that untyped code smuggles into a transaction is not sent', async () => {
    const { user, texts } = await bootErrands(store);
    expect((await user.post('awaited-errands', { text: 'a', smuggle: true })).body.detail).toMatch(
      /transaction is open/,
    );
    expect(texts()).toEqual(['a']);
  });
});

test("a feature's ports are built from its own settings, whose faults stop the start", async () => {
  const built = [];
  const features = [
    {
      settings: z.object({ OTHER_URL: webUrl, OTHER_SIZE: whole(1, 9).default(3) }),
      effects: (settings) => ({ other: { built: built.push(settings) } }),
    },
  ];
  await boot('memory', { features, env: { OTHER_URL: ' https://other.example ', OTHER_SIZE: '' } });
  expect(built).toEqual([{ OTHER_URL: 'https://other.example', OTHER_SIZE: 3 }]);
  await expect(boot('memory', { features, env: { OTHER_SIZE: 'many' } })).rejects.toThrow(
    'OTHER_URL: is required\nOTHER_SIZE: must be a whole number from 1 to 9',
  );
  await expect(boot('memory', { ports: { misspelt: {} } })).rejects.toThrow('port "misspelt"');
});
