import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { codesOf, placesOf } from '../../support/caller.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { keptMemos, memoRoutes as routes, shouted } from '../../support/memos.ts';

const seen = (...items) => ({ 'acknowledge-warnings': items.join(', ') });
const keysOf = ({ body }) => body.warnings.map(({ key }) => key);

onBothStores('an acknowledged warning', (store) => {
  test.each(['warning', 'own id'])(
    'passes by its key or its code, and no other does (%s)',
    async (warn) => {
      const api = await boot(store, { routes });
      const memo = { text: 'a', warn };
      const [key] = keysOf(await api.user.post('memos', memo, seen()));
      expect(await keptMemos(api)).toEqual([]);

      const both = await api.user.post('memos', { ...memo, stray: 1 }, seen(key));
      expect([both.status, ...codesOf(both)]).toEqual([
        422,
        'request.unknown_field',
        'memo.doubted',
      ]);
      for (const header of [seen(key), seen('other', '"MEMO.doubted"')]) {
        const saved = await api.user.post('memos', memo, header);
        expect([saved.status, ...keysOf(saved)]).toEqual([201, key]);
      }
    },
  );

  test('is one fact, and no part of what an idempotency key stands for', async () => {
    const { user } = await boot(store, { routes });
    const post = (text, headers) =>
      user.post('memos', { text, warn: 'warning' }, { 'idempotency-key': 'k', ...headers });
    const [key] = keysOf(await post('a', seen()));
    expect((await post('b', seen(key))).status).toBe(422);
    const first = await post('a', seen(key));
    expect((await post('a', seen())).text).toBe(first.text);
  });
});

test('a refusal with too many warnings lists those that are not acknowledged', async () => {
  const { user } = await boot('memory', { routes });
  const memo = { text: 'a', ...Object.fromEntries(times(101, (index) => [`stray${index}`, 1])) };
  const first = keysOf(await user.post('memos', memo, seen()));
  const second = keysOf(await user.post('memos', memo, seen(...first)));
  expect((await user.post('memos', memo, seen(...first, ...second))).status).toBe(201);
});

test("a read's warning has a key, the service's has none, and a malformed list is refused", async () => {
  const { user } = await boot('memory', { routes });
  expect(keysOf(await user.get('me?stray=1'))).toEqual([expect.stringMatching(/^\w{12}$/)]);
  expect(keysOf(await user.post('old-memos', { text: 'a' }))).toEqual([undefined]);
  expect(placesOf(await user.post('memos', { text: 'a' }, seen('one two')))).toEqual([
    'Acknowledge-Warnings',
  ]);
  expect((await user.send('HEAD', 'me?stray=1')).headers.warning).toContain(
    'request.unknown_field',
  );
});

onBothStores('a warning with enforcedFrom', (store) => {
  test('says so, is logged with its caller, and from that time refuses the write', async () => {
    const api = await boot(store, { routes });
    const post = async (path, headers) =>
      (await api.signIn('ada')).post(path, { text: 'a!!' }, headers);
    expect((await post('memos')).body.warnings).toMatchObject([
      { enforcedFrom: '2090-01-01T00:00:00.000Z' },
    ]);
    expect(api.logs.at(-1)).toMatchObject({ level: 40, caller: 'ada', rules: ['memo.shouted'] });

    api.travel(shouted.enforcedFrom - Date.now());
    for (const request of [['memos'], ['memos?dryRun=true'], ['memos', seen('memo.shouted')]])
      expect((await post(...request)).body).toMatchObject({
        code: 'request.warnings_rejected',
        detail: expect.stringContaining('memo.shouted is now a rule'),
      });
    expect(await keptMemos(api)).toEqual(['a!!']);
  });
});

test('a rule that is coming is in the registry, the feed and the changelog', async () => {
  const { anonymous } = await boot('memory', { routes });
  for (const path of ['/problems', '/problems/memo.shouted', '/changelog', '/changelog.atom'])
    expect((await anonymous.get(path, { accept: 'text/html' })).text).toContain('2090-01-01');
  const { body } = await anonymous.get('/problems/memo.shouted', { accept: 'application/json' });
  expect(body.enforcedFrom).toBe('2090-01-01T00:00:00.000Z');
});
