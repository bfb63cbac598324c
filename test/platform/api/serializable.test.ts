import { expect, test } from 'vitest';
import { codesOf } from '../../support/caller.ts';
import { holdOpen } from '../../support/database.ts';
import { onBothStores } from '../../support/matrix.ts';
import { bootSlots } from '../../support/slots.ts';

onBothStores('a serializable feature', (store) => {
  test('gives one name to one of 20 requests, with one warning each and one event', async () => {
    const { atOnce, named, heard, runDueJobs } = await bootSlots(store);
    const { statuses, answers } = await atOnce(20, (user) => user.post('slots', { name: 'a' }));
    expect(statuses).toEqual({ 200: 1, 409: 19 });
    expect(answers.map(codesOf)).toEqual(Array(20).fill(['slot.noted']));
    expect(answers.filter(({ body }) => body.code === 'slot.taken')).toHaveLength(19);
    await runDueJobs();
    await expect.poll(() => heard).toEqual(['a']);
    expect(await named('a')).toHaveLength(1);
  });

  test('takes one of 20 edits of one version, and loses none of 20 that name no version', async () => {
    const { user, atOnce, named } = await bootSlots(store);
    await user.post('slots', { name: 'a' });
    const edit = (headers) => (caller) => caller.post('slot-edits', { name: 'a' }, headers);
    expect((await atOnce(20, edit({ 'if-match': '"1"' }))).statuses).toEqual({ 204: 1, 412: 19 });
    expect((await atOnce(20, edit())).statuses).toEqual({ 204: 20 });
    expect(await named('a')).toMatchObject([{ version: 22 }]);
  });

  test('takes 60 writes that do not clash, on an empty table, with keys and dry runs', async () => {
    const { atOnce, heard } = await bootSlots(store);
    const book = (user, index) =>
      user.post(
        `slots?dryRun=${index % 6 === 0}`,
        { name: `${index}` },
        { 'idempotency-key': `${index}` },
      );
    expect((await atOnce(60, book)).statuses).toEqual({ 200: 60 });
    const { answers } = await atOnce(60, book);
    expect(answers.filter(({ headers }) => headers['idempotency-replayed'])).toHaveLength(50);
    await expect.poll(() => heard).toHaveLength(50);
    expect(new Set(heard).size).toBe(50);
  });

  test('runs one of 20 requests that share a key', async () => {
    const { atOnce, named } = await bootSlots(store);
    const { answers } = await atOnce(20, (user) =>
      user.post('slots', { name: 'a' }, { 'idempotency-key': 'k' }),
    );
    const unexpected = ({ status, body }) =>
      status !== 200 && body.code !== 'idempotency.in_progress';
    expect([answers.filter(unexpected), (await named('a')).length]).toEqual([[], 1]);
  });

  test("covers its jobs' transactions", async () => {
    const { atOnce, admin, named } = await bootSlots(store);
    await atOnce(10, (user) => user.post('queued-slots', { name: 'a', pause: 100 }));
    const codes = async () =>
      (await admin.all('failed-jobs')).map(({ lastError }) => lastError.code);
    await expect.poll(codes).toEqual(Array(9).fill('slot.taken'));
    expect(await named('a')).toHaveLength(1);
  });
});

test('an endpoint that opts out races as before', async () => {
  const { atOnce } = await bootSlots('postgres');
  const { statuses } = await atOnce(6, (user) =>
    user.post('racing-slots', { name: 'a', pause: 2000 }),
  );
  expect(statuses[200]).toBeGreaterThan(1);
});

test('a write that never ends, and a dump, keep no clashing write from its answer', async () => {
  const { atOnce, user, databaseUrl } = await bootSlots('postgres');
  await user.post('slots', { name: 'a' });
  await holdOpen(databaseUrl, 'lock platform_turns in row share mode');
  await holdOpen(databaseUrl, 'lock platform_turns in access share mode');
  const { statuses } = await atOnce(6, (caller) => caller.post('slot-edits', { name: 'a' }));
  expect(statuses).toEqual({ 204: 6 });
});
