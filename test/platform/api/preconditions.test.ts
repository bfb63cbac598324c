import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/endpoint.ts';
import { useCase } from '../../../src/application/shared/use-case.ts';
import { versionMismatch } from '../../../src/domain/shared/errors.ts';
import { succeed } from '../../../src/domain/shared/outcome.ts';
import { checkVersion } from '../../../src/domain/shared/version.ts';
import { boot } from '../../support/boot.ts';
import { onBothStores } from '../../support/matrix.ts';
import { keepMemo, keptMemos, memoRoutes } from '../../support/memos.ts';

const DATE = 'Fri, 01 Jan 2100 00:00:00 GMT';
const [WRITTEN, STALE, UNMET] = [
  'written',
  'request.version_mismatch',
  'request.precondition_failed',
];

/** The sheet "old" is at version 3, and no other exists. */
const sheet = {
  method: 'put',
  tag: { name: 'Sheets', description: 'For tests.' },
  summary: 'Save a sheet',
  description: 'Adds or replaces it.',
  params: z.object({ name: z.string() }),
  input: ({ params }) => params.name,
  useCase: useCase(async function* (name, context) {
    if (name === 'old') yield* checkVersion(3, context.expectedVersions);
    await keepMemo(name, context);
    return name;
  }),
  errors: [versionMismatch],
  warnings: [],
  response: {
    schema: z.object({}),
    present: () => ({}),
    location: (name) => (name === 'old' ? undefined : ['sheets', name]),
  },
};

const routes = [
  ...memoRoutes,
  endpoint({ ...sheet, id: 'saveSheet', path: '/sheets/{name}' }),
  endpoint({ ...sheet, id: 'saveQuietly', path: '/quiet/{name}', response: 'no content' }),
  endpoint({
    ...sheet,
    id: 'saveByDate',
    path: '/dated/{name}',
    headers: z.object({ 'If-Unmodified-Since': z.string() }),
  }),
];

const cases = [
  ...['"3"', 'W/"3"', '"3-gzip"', 'W/"3-br"', '"3-zstd"', '"3--gzip"', '"7", W/"3"', '*'].map(
    (tag) => ['PUT sheets/old', { 'if-match': tag }, WRITTEN],
  ),
  ...['"2"', 'W/"2"', '"2-gzip"', '"03"', 'W/"3-vyGp6PvFo4Rv"'].map((tag) => [
    'PUT sheets/old',
    { 'if-match': tag },
    STALE,
  ]),
  ['PUT sheets/new', { 'if-match': '*' }, UNMET],
  ['PUT sheets/new', { 'if-match': '"3"' }, UNMET],
  ['PUT sheets/new', { 'if-none-match': '*' }, WRITTEN],
  ['PUT sheets/new', { 'if-none-match': '"3"' }, WRITTEN],
  ['PUT sheets/old', { 'if-none-match': '*' }, UNMET],
  ['PUT sheets/old', { 'if-none-match': '"2"' }, WRITTEN],
  ['PUT sheets/old', { 'if-none-match': '"2", W/"3"' }, STALE],
  ['PUT sheets/old', { 'if-match': '"3"', 'if-none-match': '"3"' }, STALE],
  ['PUT sheets/old', { 'if-match': '"3"', 'if-none-match': '*' }, UNMET],
  ['PUT sheets/old', { 'if-none-match': '3' }, 'request.invalid'],
  ['PUT sheets/old', { 'if-match': '"3", "' }, 'request.invalid'],
  ['PUT sheets/old', { 'if-unmodified-since': DATE }, UNMET],
  ['PUT sheets/old', { 'if-unmodified-since': DATE, 'if-match': '"3"' }, WRITTEN],
  ['PUT dated/old', { 'if-unmodified-since': DATE }, WRITTEN],
  ['PUT quiet/new', { 'if-match': '*' }, UNMET],
  ['PUT quiet/new', { 'if-none-match': '*' }, UNMET],
  ['POST memos', { 'if-match': '*' }, WRITTEN],
  ['POST memos', { 'if-match': '"1"' }, UNMET],
  ['POST memos', { 'if-none-match': '"1"' }, UNMET],
  ['POST memos', { 'if-none-match': '*' }, UNMET],
  ['POST memos?dryRun=true', { 'if-match': '"1"' }, UNMET],
];

onBothStores('a precondition', (store) => {
  test('lets a write through only if it was checked, and holds', async () => {
    const api = await boot(store, { routes });
    let written = 0;
    for (const [request, headers, expected] of cases) {
      const [method, path] = request.split(' ');
      const memo = method === 'POST' ? { text: 'a' } : undefined;
      const { body } = await api.user.send(method, path, memo, headers);
      if (expected === WRITTEN) written++;
      expect(
        [body?.code ?? WRITTEN, (await keptMemos(api)).length],
        `${request} ${JSON.stringify(headers)}`,
      ).toEqual([expected, written]);
    }
  });

  test('that cannot be checked is named, and comes after any other refusal', async () => {
    const { user } = await boot(store, { routes });
    const post = async (memo) => (await user.post('memos', memo, { 'if-match': '"1"' })).body;
    const refused = await post({ text: 'a', warn: 'warning' });
    expect([refused.detail, refused.warnings]).toEqual([
      'This operation cannot check If-Match. Nothing was changed.',
      undefined,
    ]);
    expect((await post({ text: 'a', fail: true })).code).toBe('memo.refused');
  });
});

test('a plain route is not run under a precondition, unless it says that it handles them', async () => {
  let runs = 0;
  const plain = {
    method: 'delete',
    handle: () => succeed({ status: 200, json: { runs: ++runs } }),
  };
  const { user } = await boot('memory', {
    routes: [
      { ...plain, path: '/plain' },
      { ...plain, path: '/careful', honoursWriteOptions: true },
    ],
  });
  for (const header of [
    { 'if-match': '"1"' },
    { 'if-none-match': '*' },
    { 'if-unmodified-since': DATE },
  ])
    expect((await user.delete('/plain', header)).body.code).toBe(UNMET);
  expect((await user.delete('/careful', { 'if-match': '"1"' })).body).toEqual({ runs: 1 });
});
