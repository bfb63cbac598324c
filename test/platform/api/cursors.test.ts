import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { endpoint, oneOf, paged, pagingFields } from '../../../src/api/shared/index.ts';
import { requestPage, useCase } from '../../../src/application/shared/index.ts';
import { limitCapped } from '../../../src/domain/shared/index.ts';
import { pageOf } from '../../../src/infrastructure/shared/index.ts';
import { boot, placesOf } from '../../support/index.ts';

const input = z.object({ sort: oneOf(['n', '-n']).optional(), ...pagingFields(z.int()) });

const list = {
  tag: { name: 'Numbers', description: 'For tests.' },
  summary: 'List numbers',
  description: 'Its position does not name its sort.',
  path: '/numbers',
  input: ({ query, body }) => query ?? body,
  useCase: useCase(async function* ({ sort, ...paging }) {
    const direction = sort === '-n' ? 'descending' : 'ascending';
    return pageOf([1, 2, 3], yield* requestPage(paging), (n) => n, direction);
  }),
  errors: [],
  warnings: [limitCapped],
  response: paged(z.object({ n: z.int() }).meta({ id: 'Number' }), (n) => ({ n })),
};

const routes = [
  endpoint({ ...list, id: 'listNumbers', method: 'get', query: input }),
  endpoint({ ...list, id: 'searchNumbers', method: 'post', readOnly: true, body: input }),
];

test('a cursor is taken only with the sort that it came from', async () => {
  const { user } = await boot('memory', { routes });
  expect(await user.all('numbers?sort=-N&limit=1')).toEqual([{ n: 3 }, { n: 2 }, { n: 1 }]);
  const cursor = (await user.get('numbers?sort=-n&limit=1')).body.nextCursor;

  expect(placesOf(await user.get(`numbers?sort=n&cursor=${cursor}`))).toEqual(['cursor']);
  expect(placesOf(await user.get(`numbers?cursor=${cursor}`))).toEqual(['cursor']);
  expect(placesOf(await user.post('numbers', { sort: 'n', cursor }))).toEqual(['#/cursor']);
  expect((await user.post('numbers', { sort: '-n', cursor })).body.items).toHaveLength(2);
});

test('a cursor from an earlier release, which has no mark, is still taken', async () => {
  const { user } = await boot('memory', { routes });
  const cursor = Buffer.from('2').toString('base64url');
  expect((await user.get(`numbers?sort=-n&cursor=${cursor}`)).body.items).toEqual([{ n: 1 }]);
});
