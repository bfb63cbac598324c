import { z } from '@hono/zod-openapi';
import { err } from 'neverthrow';
import { endpoint } from '../../src/api/shared/endpoint.ts';
import { id } from '../../src/api/shared/fields.ts';
import { paged, pagingFields } from '../../src/api/shared/paging.ts';
import { useCase } from '../../src/application/shared/use-case.ts';
import { defineError } from '../../src/domain/shared/declaration.ts';
import { limitCapped } from '../../src/domain/shared/warnings.ts';
import { memoRoutes, words } from './memos.ts';

const notFound = defineError({ ...words, code: 'memo.not_found', category: 'not_found' });

const forAdmins = {
  tag: { name: 'Memos', description: 'For tests.' },
  access: { role: 'admin' },
  summary: 'Manage memos',
  description: 'For tests.',
};
const forOne = {
  ...forAdmins,
  path: '/memos/{id}',
  params: z.object({ id: id() }),
  input: ({ params }) => params.id,
  errors: [notFound],
  warnings: [],
};
const present = ({ detail }) => ({ text: detail });
const memoDto = z.object({ text: z.string() }).meta({ id: 'KeptMemo', example: { text: 'a' } });

/** `memoRoutes`, and an admin's routes to read and remove what they have kept. */
export const keptMemoRoutes = [
  ...memoRoutes,
  endpoint({
    ...forAdmins,
    id: 'listMemos',
    method: 'get',
    path: '/memos',
    query: z.object(pagingFields(id())),
    input: ({ query }) => query,
    useCase: useCase(async function* ({ limit = 50, cursor }, { store }) {
      return store.testMemos.list({ limit, after: cursor });
    }),
    errors: [],
    warnings: [limitCapped],
    response: paged(memoDto, present),
  }),
  endpoint({
    ...forOne,
    id: 'getMemo',
    method: 'get',
    useCase: useCase(async function* (memoId, { store }) {
      return (await store.testMemos.find(memoId)) ?? (yield* err(notFound()));
    }),
    response: { schema: memoDto, present },
  }),
  endpoint({
    ...forOne,
    id: 'removeMemo',
    method: 'delete',
    useCase: useCase(async function* (memoId, { store }) {
      if (!(await store.testMemos.remove(memoId))) yield* err(notFound());
    }),
    response: 'no content',
  }),
];
