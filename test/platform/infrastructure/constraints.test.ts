import { err, ok } from 'neverthrow';
import { expect, onTestFinished, test } from 'vitest';
import { createMemoryStore } from '../../../src/infrastructure/memory/store.ts';
import { unlessViolated } from '../../../src/infrastructure/postgres/errors.ts';
import { createPool } from '../../../src/infrastructure/postgres/pool.ts';
import { createPostgresStore } from '../../../src/infrastructure/postgres/store.ts';
import { noTracing } from '../../../src/infrastructure/telemetry/tracing.ts';
import { createDatabase, sql } from '../../support/database.ts';
import { onBothStores, quietLogger } from '../../support/matrix.ts';

const schema = `
  create table shelves (id text primary key, room text, label text,
    constraint one_label unique (room, label));
  create table books (id text constraint book_id primary key,
    shelf text constraint on_shelf references shelves on delete cascade,
    sequel text constraint has_sequel references books)`;

const definitions = {
  shelves: { unique: { one_label: ({ room, label }) => [room, label] } },
  books: {
    primaryKey: 'book_id',
    foreignKeys: {
      on_shelf: { table: 'shelves', id: ({ shelf }) => shelf, onDelete: 'cascade' },
      has_sequel: { table: 'books', id: ({ sequel }) => sequel },
    },
  },
};

function memoryTable(session, name) {
  const table = session.table(name, definitions[name]);
  return { ...table, ids: () => table.scan((all) => all.map(({ id }) => id).sort()) };
}

function postgresTable({ query }, name) {
  const insert = `insert into ${name} select * from json_populate_record(null::${name}, $1)`;
  const columns = name === 'books' ? ['shelf', 'sequel'] : ['room', 'label'];
  const changes = columns.map((column) => `${column} = excluded.${column}`);
  return {
    insert: (id, row) => query(insert, [{ ...row, id }]),
    put: (id, row) =>
      query(`${insert} on conflict (id) do update set ${changes}`, [{ ...row, id }]),
    remove: (id) => query(`delete from ${name} where id = $1`, [id]),
    ids: async () => (await query(`select id from ${name} order by id`)).rows.map(({ id }) => id),
  };
}

async function openStore(kind) {
  const build = (table) => (session) => ({
    shelves: table(session, 'shelves'),
    books: table(session, 'books'),
  });
  if (kind === 'memory') return createMemoryStore(build(memoryTable));
  const url = await createDatabase();
  await sql(url, schema);
  const pool = createPool({ url, poolSize: 2, pooler: false }, quietLogger);
  onTestFinished(() => pool.end());
  return createPostgresStore(pool, { pooler: false, trace: noTracing.trace }, build(postgresTable));
}

const names = ['shelves_pkey', 'one_label', 'book_id', 'on_shelf', 'has_sequel'];
const errors = Object.fromEntries(names.map((name) => [name, name]));

/** `write` runs one statement, and gives 'done' or the name of the constraint that refused it. */
async function openLibrary(kind) {
  const store = await openStore(kind);
  async function write(table, verb, id, row = {}) {
    const result = await store.transaction((tables) =>
      unlessViolated(() => tables[table][verb](id, { id, ...row }), errors),
    );
    return result.error ?? 'done';
  }
  return { store, write };
}

onBothStores('a constraint', (kind) => {
  test('refuses to insert an id that is taken, which put replaces', async () => {
    const { write } = await openLibrary(kind);
    for (const table of ['shelves', 'books']) await write(table, 'insert', 'a');
    expect(await write('shelves', 'insert', 'a')).toBe('shelves_pkey');
    expect(await write('books', 'insert', 'a')).toBe('book_id');
    expect(await write('books', 'put', 'a')).toBe('done');
  });

  test('keeps several columns unique together, unless one is null', async () => {
    const { write } = await openLibrary(kind);
    const shelve = (id, room, label) => write('shelves', 'put', id, { room, label });
    await shelve('a', 'hall', 'x');
    expect(await shelve('b', 'hall', 'x')).toBe('one_label');
    expect(await shelve('a', 'hall', 'x')).toBe('done');
    expect(await shelve('b', 'hal', 'lx')).toBe('done');
    expect(await shelve('b', 'hall', 'x')).toBe('one_label');
    expect([await shelve('c', 'hall', null), await shelve('d', 'hall', null)]).toEqual([
      'done',
      'done',
    ]);
  });

  test('frees a value as soon as its row changes, and takes none for a write that is undone', async () => {
    const { store, write } = await openLibrary(kind);
    const place = { room: 'hall', label: 'x' };
    await write('shelves', 'insert', 'a', place);
    await store.transaction(async ({ shelves }) => {
      await shelves.put('a', { ...place, label: 'y' });
      await shelves.insert('b', place);
      return err('undone');
    });
    expect(await write('shelves', 'insert', 'c', place)).toBe('one_label');
    expect(await write('shelves', 'insert', 'c', { ...place, label: 'y' })).toBe('done');
  });

  test('refuses a reference to nothing, but not a null or one to the row itself', async () => {
    const { write } = await openLibrary(kind);
    expect(await write('books', 'insert', 'a', { shelf: 'none' })).toBe('on_shelf');
    expect(await write('books', 'insert', 'a', { shelf: null, sequel: 'a' })).toBe('done');
    expect(await write('books', 'put', 'a', { sequel: 'none' })).toBe('has_sequel');
    expect(await write('books', 'remove', 'a')).toBe('done');
  });

  test('cascades a removal, unless a row that stays refers to one that would go', async () => {
    const { store, write } = await openLibrary(kind);
    await write('shelves', 'insert', 's');
    await write('books', 'insert', 'a', { shelf: 's' });
    await write('books', 'insert', 'b', { shelf: 's', sequel: 'a' });
    await write('books', 'insert', 'c', { sequel: 'b' });
    expect(await write('books', 'remove', 'a')).toBe('has_sequel');
    expect(await write('shelves', 'remove', 's')).toBe('has_sequel');
    expect(await store.reads.books.ids()).toEqual(['a', 'b', 'c']);

    await write('books', 'put', 'c');
    expect(await write('shelves', 'remove', 's')).toBe('done');
    expect(await store.reads.books.ids()).toEqual(['c']);
  });

  test('that was violated lets its transaction neither go on nor commit', async () => {
    const { store, write } = await openLibrary(kind);
    const ignoreThen = (next) =>
      store.transaction(async ({ books }) => {
        await books.insert('a', {});
        await unlessViolated(() => books.insert('a', {}), errors);
        return ok(await next(books));
      });
    await expect(ignoreThen(() => {})).rejects.toThrow('its error was ignored');
    await expect(ignoreThen((books) => books.ids())).rejects.toThrow('SQLSTATE 25P02');
    expect(await write('books', 'insert', 'a')).toBe('done');
  });

  test('that nobody named is thrown', async () => {
    const { store } = await openLibrary(kind);
    const orphan = store.transaction(({ books }) =>
      unlessViolated(() => books.insert('a', { shelf: 'none' }), {}),
    );
    await expect(orphan).rejects.toMatchObject({ sqlState: '23503', constraint: 'on_shelf' });
  });
});

test('a memory table may be defined by its keys alone', async () => {
  const store = createMemoryStore((session) => session.table('books', ({ shelf }) => [shelf]));
  await store.transaction(async (books) => ok(books.put('a', { shelf: 's' })));
  expect([...store.reads.under('s')]).toEqual([{ shelf: 's' }]);
});

test("a memory table has its owner's keys, also if a join has opened it first", async () => {
  const store = createMemoryStore((session) => ({
    joined: session.table('books'),
    owned: session.table('books', ({ shelf }) => [shelf]),
  }));
  const book = { id: 'a', shelf: 'top' };
  await store.transaction(async ({ joined }) => ok(joined.insert(book.id, book)));
  expect([...store.reads.owned.under('top')]).toEqual([book]);
  expect(store.reads.joined.get('a')).toEqual(book);
});
