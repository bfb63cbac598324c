import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import { sql as fragment } from 'drizzle-orm';
import { foreignKey, pgTable, primaryKey, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import { err } from 'neverthrow';
import { expect, test } from 'vitest';
import { findCause } from '../../../src/application/shared/thrown.ts';
import { createMemoryStore } from '../../../src/infrastructure/memory/store.ts';
import { QueryFailed } from '../../../src/infrastructure/postgres/errors.ts';
import { sql } from '../../support/database.ts';
import { onBothStores } from '../../support/matrix.ts';
import { openRaw } from '../../support/raw-store.ts';

const LONG = `a_name_that_postgres_cuts_${'x'.repeat(50)}`;

const shelves = pgTable(
  'shelves',
  {
    id: text('id').primaryKey(),
    tenantId: text('tenant_id').notNull(),
    code: text('code').unique(),
    label: text('label'),
    tag: text('tag'),
    spot: text('spot').default('free'),
  },
  (table) => [
    unique('shelf_in_tenant').on(table.tenantId, table.id),
    uniqueIndex().on(table.tenantId, table.label),
    uniqueIndex(LONG).on(table.tag),
    unique('one_spot').on(table.spot).nullsNotDistinct(),
  ],
);
const books = pgTable(
  'books',
  {
    id: text('id'),
    tenantId: text('tenant_id').notNull(),
    shelfId: text('shelf_id'),
    spareId: text('spare_id').references(() => shelves.id, { onDelete: 'cascade' }),
  },
  (table) => [
    primaryKey({ name: 'book_id', columns: [table.id] }),
    foreignKey({
      name: 'own_shelf',
      columns: [table.tenantId, table.shelfId],
      foreignColumns: [shelves.tenantId, shelves.id],
    }),
  ],
);
const tables = { shelves, books };

/** Gives a function that makes these writes, and names the constraint that refuses one. */
async function open(kind) {
  let store = createMemoryStore((session) => {
    const own = { shelves: session.table(shelves), books: session.table(books) };
    return (name, row) => (row.tenantId ? own[name].insert(row.id, row) : own[name].remove(row.id));
  });
  if (kind === 'postgres') {
    const raw = await openRaw();
    const statements = await generateMigration(
      generateDrizzleJson({}),
      generateDrizzleJson(tables),
    );
    await sql(raw.url, statements.join(''));
    const writerOn =
      ({ db }) =>
      (name, row) =>
        row.tenantId
          ? db.insert(tables[name]).values(row)
          : db.delete(tables[name]).where(fragment`id = ${row.id}`);
    store = { transaction: (work) => raw.store.transaction((session) => work(writerOn(session))) };
  }
  return (writes) =>
    store
      .transaction(async (write) => {
        for (const [name, row] of writes) await write(name, row);
        return err('none');
      })
      .then(
        ({ error }) => error,
        (thrown) => findCause(thrown, QueryFailed).constraint,
      );
}

const shelf = (id, more) => ['shelves', { id, tenantId: 'a', spot: id, ...more }];
const book = (id, more) => ['books', { id, tenantId: 'a', ...more }];
const twice = (more) => [shelf('1', more), shelf('2', more)];
const removal = ['shelves', { id: '1' }];

onBothStores("a drizzle table's constraints", (kind) => {
  test('refuse the same writes, under the same names', async () => {
    const refusalOf = await open(kind);
    const cases = [
      ['none', twice({ code: null, label: null })],
      ['shelves_pkey', [shelf('1'), shelf('1', { tenantId: 'b', spot: '2' })]],
      ['book_id', [book('1'), book('1')]],
      ['shelves_code_unique', twice({ code: 'x' })],
      ['shelves_tenant_id_label_index', twice({ label: 'x' })],
      ['none', [shelf('1', { label: 'x' }), shelf('2', { label: 'x', tenantId: 'b' })]],
      [LONG.slice(0, 63), twice({ tag: 'x' })],
      ['one_spot', twice({ spot: null })],
      ['books_spare_id_shelves_id_fk', [book('1', { spareId: '1' })]],
      ['none', [shelf('1'), book('1', { spareId: '1' }), removal, book('1')]],
      ['none', [shelf('1'), book('1', { shelfId: '1' })]],
      ['own_shelf', [shelf('1'), book('1', { shelfId: '1', tenantId: 'b' })]],
      ['own_shelf', [shelf('1'), book('1', { shelfId: '1' }), removal]],
    ];
    for (const [constraint, writes] of cases)
      expect.soft(await refusalOf(writes), JSON.stringify(writes)).toBe(constraint);
  });
});

test('the memory store asks for what only SQL can work out, and for a missing field', async () => {
  const partial = pgTable('rooms', { id: text('id'), name: text('name') }, (table) => [
    uniqueIndex('one_name')
      .on(table.name)
      .where(fragment`name <> ''`),
  ]);
  const storeWith = (...table) => createMemoryStore((session) => session.table(...table));
  expect(() => storeWith(partial)).toThrow('cannot work out "one_name". Give it under "unique"');

  const given = storeWith(partial, { unique: { one_name: ({ name }) => [name || null] } });
  const insertTwo = (store, row) =>
    store.transaction(async (table) => err(['1', '2'].forEach((id) => table.insert(id, row))));
  expect((await insertTwo(given, { name: '' })).isErr()).toBe(true);
  await expect(insertTwo(given, { name: 'a' })).rejects.toThrow('one_name');
  await expect(insertTwo(storeWith(shelves), { id: '1' })).rejects.toThrow('needs "tenantId"');
});
