import { z } from '@hono/zod-openapi';
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import { eq } from 'drizzle-orm';
import * as column from 'drizzle-orm/pg-core';
import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/index.ts';
import { useCase } from '../../../src/application/shared/index.ts';
import { instant } from '../../../src/infrastructure/shared/index.ts';
import { feature } from '../../../src/platform/feature.ts';
import { boot, onBothStores, placesOf } from '../../support/index.ts';
import { sql } from '../../support/servers.ts';

const things = column.pgTable('things', {
  id: column.uuid('id').primaryKey(),
  parentId: column.uuid('parent_id').references(() => things.id),
  note: column.text('note'),
  code: column.varchar('code', { length: 3 }),
  small: column.smallint('small'),
  count: column.integer('count'),
  price: column.numeric('price', { precision: 4, scale: 2 }),
  day: column.date('day'),
  at: instant('at'),
  facts: column.jsonb('facts'),
  raw: column.json('raw'),
});

const common = {
  tag: { name: 'Things', description: '' },
  summary: '',
  description: '',
  errors: [],
  warnings: [],
};
const text = z.string();
const routes = [
  endpoint({
    ...common,
    id: 'addThing',
    method: 'post',
    path: '/test-things',
    body: z
      .object({
        parentId: text,
        note: text,
        code: text,
        small: z.number(),
        count: z.number(),
        price: text,
        day: text,
        at: text,
        facts: z.unknown(),
        raw: z.unknown(),
        cut: text,
      })
      .partial(),
    input: ({ body }) => body,
    useCase: useCase(async function* ({ at, cut, ...fields }, { store, newId }) {
      const id = newId();
      await store.testThings.add({ id, note: cut?.slice(0, 1), ...fields, at: at && new Date(at) });
      return { id };
    }),
    response: { schema: z.object({ id: text }), present: (value) => value },
  }),
  endpoint({
    ...common,
    id: 'removeThing',
    method: 'delete',
    path: '/test-things/{id}',
    params: z.object({ id: text }),
    input: ({ params }) => params.id,
    useCase: useCase(async function* (id, { store }) {
      await store.testThings.remove(id);
    }),
    response: 'no content',
  }),
];

const features = [
  feature({
    routes,
    postgres: ({ db, deferred }) => ({
      testThings: {
        add: (row) => db.insert(things).values(row),
        remove: (id) => deferred.delete(things).where(eq(things.id, id)),
        count: () => db.$count(things),
      },
    }),
    memory(session) {
      const table = session.table(things);
      const add = (row) => table.insert(row.id, row);
      return {
        testThings: { add, remove: table.remove, count: () => table.scan((all) => all.length) },
      };
    },
  }),
];

async function bootThings(store) {
  const api = await boot(store, { features });
  const statements = await generateMigration(
    generateDrizzleJson({}),
    generateDrizzleJson({ things }),
  );
  if (api.databaseUrl) await sql(api.databaseUrl, statements.join(''));
  return { ...api, count: api.services.store.reads.testThings.count };
}

const fitting = {
  note: '😀',
  code: 'a😀c',
  small: -32_768,
  count: 2_147_483_647,
  price: '99.99',
  day: '0001-01-01',
  facts: { a: ['b'] },
};

onBothStores('a value that its column cannot hold', (store) => {
  test('is a 400 that names the field, and nothing is stored', async () => {
    const { user, count } = await bootThings(store);
    const cases = [
      ['#/note', 'bad_text', { note: 'a\0' }],
      ['#/note', 'bad_text', { note: 'a\ud83d' }],
      ['#/facts/a/1/b', 'bad_text', { facts: { a: [1, { b: '\0' }] } }],
      ['#/facts/a', 'bad_text', { facts: { a: '\ude00' } }],
      ['#/facts', 'bad_text', { facts: { 'a\0': 1 } }],
      ['#/code', 'too_long', { code: 'abcd' }],
      ['#/small', 'out_of_range', { small: 32_768 }],
      ['#/count', 'out_of_range', { count: 3_000_000_000 }],
      ['#/count', 'bad_format', { count: 1.5 }],
      ['#/price', 'out_of_range', { price: '99.999' }],
      ['#/day', 'out_of_range', { day: '0000-01-01' }],
      ['#/at', 'out_of_range', { at: '0000-01-01T00:00:00Z' }],
      ['#/parentId', 'bad_format', { parentId: 'none' }],
    ];
    for (const [pointer, code, fields] of cases) {
      const { body } = await user.post('test-things', { note: 'a', count: 1, ...fields });
      expect.soft(body.errors, JSON.stringify(fields)).toMatchObject([{ pointer, code }]);
    }
    expect(placesOf(await user.post('test-things?dryRun=true', { small: 1e6 }))).toEqual([
      '#/small',
    ]);
    // Postgres tells the size of the column, and not which it is.
    expect(placesOf(await user.post('test-things', { note: 'Longer', code: 'abcd' }))).toContain(
      '#/code',
    );
    expect(await count()).toBe(0);
  });

  test('is not one at a limit, in a json column, or half an emoji that our own code has made', async () => {
    const { user, count } = await bootThings(store);
    for (const fields of [fitting, { raw: { a: '\0\ud83d' } }, { cut: '😀' }])
      expect((await user.post('test-things', fields)).status).toBe(200);
    expect(await count()).toBe(3);
  });
});

onBothStores('a row that another refers to', (store) => {
  test('is a 409 to delete, until that one has gone', async () => {
    const { user } = await bootThings(store);
    const { id } = (await user.post('test-things', {})).body;
    const child = (await user.post('test-things', { parentId: id })).body;
    expect((await user.delete(`test-things/${id}`)).body.code).toBe('request.still_in_use');
    await user.delete(`test-things/${child.id}`);
    expect((await user.delete(`test-things/${id}`)).status).toBe(204);
  });
});
