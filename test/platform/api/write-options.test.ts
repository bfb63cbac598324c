import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { keptMemos, memoRoutes as routes } from '../../support/memos.ts';

const strict = { prefer: 'return=representation, Handling="strict"' };
const keyed = { 'idempotency-key': 'key-1' };
const doubtful = { text: 'a', warn: 'warning' };

onBothStores('strict handling', (store) => {
  test('undoes a write that causes a warning', async () => {
    const api = await boot(store, { routes });
    for (const [memo, code] of [
      [doubtful, 'memo.doubted'],
      [{ text: 'a', stray: 1 }, 'request.unknown_field'],
    ]) {
      const response = await api.user.post('memos', memo, strict);
      expect(response).toMatchObject({
        status: 422,
        body: { code: 'request.warnings_rejected' },
        headers: { 'preference-applied': 'handling=strict' },
      });
      expect(codesOf(response)).toEqual([code]);
    }
    expect(await keptMemos(api)).toEqual([]);
  });

  test('lets information and service-level warnings pass', async () => {
    const api = await boot(store, { routes });
    const response = await api.user.post(
      'old-memos',
      { text: 'a', warn: 'info', degrade: true },
      strict,
    );
    expect(codesOf(response)).toEqual(['api.deprecated', 'service.degraded', 'request.no_change']);
    expect(await keptMemos(api)).toEqual(['a']);
  });
});

onBothStores('a dry run', (store) => {
  test('answers 200 with the result and its warnings, or the problem, and keeps nothing', async () => {
    const api = await boot(store, { routes });
    const { status, body, headers } = await api.user.post('memos?dryRun=TRUE', doubtful);
    expect([status, body.text, body.warnings.length, headers.location, headers.etag]).toEqual([
      200,
      'a',
      1,
      undefined,
      undefined,
    ]);
    expect(await api.user.post('silent-memos?dryRun=true', { text: 'a' })).toMatchObject({
      status: 200,
      text: '{}',
    });
    expect((await api.user.post('memos?dryRun=true', { text: 'a', fail: true })).status).toBe(409);
    expect((await api.user.post('memos?dryRun=true', doubtful, strict)).status).toBe(422);
    expect(await keptMemos(api)).toEqual([]);
  });

  test('that is mistyped does not become a write', async () => {
    const api = await boot(store, { routes });
    for (const query of ['dryRun', 'dry_run=true', 'dryRun=1', 'dryRun=true&dryRun=false']) {
      expect((await api.user.post(`memos?${query}`, { text: 'a' })).status).toBe(400);
    }
    expect(await keptMemos(api)).toEqual([]);
  });
});

onBothStores('an idempotency key', (store) => {
  test('gets the first success again, warnings and all, however the request is spelled', async () => {
    const api = await boot(store, { routes });
    const first = await api.user.post('memos', doubtful, keyed);
    api.travel(60_000);
    const again = await api.user.post('memos/', '{ "warn": "warning", "text": "a" }', {
      'idempotency-key': '"key-1"',
      ...strict,
    });

    expect(first.headers['idempotency-replayed']).toBeUndefined();
    expect(again).toMatchObject({
      status: 201,
      text: first.text,
      headers: { location: first.headers.location, etag: '"1"', 'idempotency-replayed': 'true' },
    });
    expect(await keptMemos(api)).toEqual(['a']);
  });

  test('repeats a 204 too', async () => {
    const api = await boot(store, { routes });
    await api.user.post('silent-memos', { text: 'a' }, keyed);
    expect(await api.user.post('silent-memos', { text: 'a' }, keyed)).toMatchObject({
      status: 204,
      headers: { 'idempotency-replayed': 'true' },
    });
  });

  test('is refused with another body or operation, but is free for another caller', async () => {
    const api = await boot(store, { routes });
    await api.user.post('memos', { text: 'a' }, keyed);
    expect((await api.user.post('memos', { text: 'b' }, keyed)).body.code).toBe(
      'idempotency.key_reused',
    );
    expect((await api.user.post('silent-memos', { text: 'a' }, keyed)).body.code).toBe(
      'idempotency.key_reused',
    );
    expect(codesOf(await api.user.post('memos', { text: 'b', stray: 1 }, keyed))).toEqual([
      'request.unknown_field',
    ]);
    await api.admin.post('memos', { text: 'c' }, keyed);
    expect(await keptMemos(api)).toEqual(['a', 'c']);
  });

  test('is not used up by a failure, a throw, a strict refusal or a dry run', async () => {
    const api = await boot(store, { routes });
    await api.user.post('memos', { text: 'failed', fail: true }, keyed);
    await api.user.post('memos', { text: 'thrown', throw: 'error' }, keyed);
    await api.user.post('memos', doubtful, { ...keyed, ...strict });
    await api.user.post('memos?dryRun=true', { text: 'rehearsed' }, keyed);
    await api.user.post('memos', { text: 'kept' }, keyed);
    expect(await keptMemos(api)).toEqual(['kept']);
  });

  test('is kept for 24 hours', async () => {
    const api = await boot(store, { routes });
    const postAfter = async (minutes, text) => {
      api.travel(minutes * 60_000);
      return (await (await api.signIn('user')).post('memos', { text }, keyed)).status;
    };
    expect([
      await postAfter(0, 'a'),
      await postAfter(24 * 60 - 1, 'b'),
      await postAfter(1, 'c'),
    ]).toEqual([201, 422, 201]);
  });

  test('makes one write of twenty simultaneous requests', async () => {
    const api = await boot(store, { routes });
    const responses = await Promise.all(
      times(20, () => api.user.post('memos', { text: 'a', pause: 30 }, keyed)),
    );
    const answers = new Set(responses.map(({ body }) => body.id ?? body.code));
    answers.delete('idempotency.in_progress');
    expect([...answers]).toEqual([expect.stringMatching(/^[0-9a-f-]{36}$/)]);
    expect(await keptMemos(api)).toEqual(['a']);
  });
});
