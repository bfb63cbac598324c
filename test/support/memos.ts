import { setTimeout as sleep } from 'node:timers/promises';
import { z } from '@hono/zod-openapi';
import { err, ResultAsync } from 'neverthrow';
import { endpoint } from '../../src/api/shared/endpoint.ts';
import { instant, listOf, oneOf, text } from '../../src/api/shared/fields.ts';
import { serviceDegraded } from '../../src/application/shared/rate-limit.ts';
import { useCase } from '../../src/application/shared/use-case.ts';
import { defineError, defineWarning } from '../../src/domain/shared/declaration.ts';
import { noChange } from '../../src/domain/shared/warnings.ts';
import { addServiceWarning } from '../../src/infrastructure/telemetry/request-context.ts';
import { memoRow } from './memo-storage.ts';

// A feature that does as it is told, so that the platform is tested without any real one. It has
// no code for strict mode, dry runs or idempotency.

export const words = {
  title: 'As asked',
  meaning: 'The test asked for it.',
  fix: 'Do not ask.',
  example: 'As asked.',
};
const refused = defineError({ ...words, code: 'memo.refused', category: 'conflict' });
const doubted = defineWarning({ ...words, code: 'memo.doubted', severity: 'warning' });
export const shouted = defineWarning({
  ...words,
  code: 'memo.shouted',
  severity: 'info',
  enforcedFrom: new Date('2090-01-01'),
});

const throws = {
  error: () => Promise.reject(new Error('secret internals')),
  text: () => Promise.reject('secret internals'),
  object: () => Promise.reject({ status: 403, message: 'secret internals' }),
  nothing: () => Promise.reject(undefined),
  map: () =>
    ResultAsync.fromSafePromise(Promise.resolve()).map(() => JSON.parse('secret internals')),
};

export async function keepMemo(detail, { store, newId }) {
  const id = newId();
  await store.testMemos.add(memoRow(id, detail));
  return id;
}

const writeMemo = useCase(async function* (memo, context) {
  const id = await keepMemo(memo.text, context);
  context.publish({ type: 'memo.written', data: { id, text: memo.text } });
  if (memo.warn === 'warning') yield doubted({ detail: memo.text, field: ['text'] });
  if (memo.warn === 'info') yield noChange({ detail: memo.text });
  if (memo.warn === 'own id') yield doubted({ related: ['memos', id] });
  if (memo.text.endsWith('!!')) yield shouted();
  if (memo.pause) await sleep(memo.pause);
  if (memo.degrade) addServiceWarning(serviceDegraded({ detail: memo.text }));
  if (memo.throw) await throws[memo.throw]();
  if (memo.fail) yield* err(refused({ detail: memo.text }));
  return { id, text: memo.text, at: memo.at?.toISOString() };
});

const memo = {
  method: 'post',
  tag: { name: 'Memos', description: 'For tests.' },
  summary: 'Write a memo',
  description: 'Does as it is told.',
  body: z.object({
    text: text({ min: 1, max: 200 }),
    at: instant.optional(),
    labels: listOf(text({ min: 1, max: 5 }), { min: 0, max: 200 }).optional(),
    warn: oneOf(['warning', 'info', 'own id']).optional(),
    throw: oneOf(Object.keys(throws)).optional(),
    fail: z.boolean().optional(),
    degrade: z.boolean().optional(),
    pause: z.int().optional(),
  }),
  useCase: writeMemo,
  input: ({ body }) => body,
  errors: [refused],
  warnings: [doubted, noChange, shouted],
  response: {
    schema: z.object({ id: z.uuid(), text: z.string(), at: z.string().optional() }),
    present: (value) => value,
    location: ({ id }) => ['memos', id],
    version: () => 1,
  },
};

const deprecated = {
  since: new Date('2026-01-01T00:00:00Z'),
  sunset: new Date('2099-06-30T12:00:00Z'),
  advice: 'Use memos.',
};

export const memoRoutes = [
  endpoint({ ...memo, id: 'writeMemo', path: '/memos' }),
  endpoint({ ...memo, id: 'writeSilentMemo', path: '/silent-memos', response: 'no content' }),
  endpoint({ ...memo, id: 'writeOldMemo', path: '/old-memos', deprecated }),
  endpoint({
    ...memo,
    id: 'previewMemo',
    path: '/memo-previews',
    readOnly: true,
    useCase: useCase(async function* ({ text, pause, degrade }) {
      await sleep(pause);
      if (degrade) addServiceWarning(serviceDegraded({ detail: text }));
      await sleep(pause);
      yield doubted({ detail: text });
    }),
    response: 'no content',
  }),
];

/** The texts of the memos that were kept, oldest first. */
export async function keptMemos(api) {
  const { items } = await api.services.store.reads.testMemos.list({ limit: 10_000 });
  return items.map(({ detail }) => detail).reverse();
}

/** All that a GET with no input and no answer needs, but its use case. */
export const bare = (id) => ({
  id,
  method: 'get',
  path: `/${id}`,
  tag: memo.tag,
  summary: id,
  description: 'For tests.',
  input: ({ query }) => query,
  errors: [],
  warnings: [],
  response: 'no content',
});
