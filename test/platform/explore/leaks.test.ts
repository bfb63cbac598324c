import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { id, pagingFields, text } from '../../../src/api/shared/index.ts';
import { findLeak } from '../../support/explore/leaks.ts';
import { missing, planted, refused } from '../../support/planted.ts';

const words = text({ min: 1, max: 20 });

const TABLES = `
  create table shelves (id uuid primary key, owner text);
  create table things (id uuid primary key, number serial, owner text, text text, shelf uuid references shelves)`;

/** Things on shelves. The query that `fault` names has no owner in it. */
function things(by, fault) {
  const owned = (query) => (query === fault ? '$1::text is not null' : 'owner = $1');
  const shown = `id, number || ': ' || text as text`;
  const finding =
    (query, table, columns = 'id') =>
    async (id, context) =>
      (
        await context.sql(
          `select ${columns} from ${table} where ${owned(query)} and id = $2`,
          context[by],
          id,
        )
      )[0];

  return planted(TABLES, {
    'POST /shelves': {
      creates: 'shelves',
      run: async (_, { sql, newId, [by]: owner }) =>
        (await sql('insert into shelves values ($1, $2) returning id', newId(), owner))[0],
    },
    'GET /shelves/{id}': {
      run: async ({ id }, context) => (await finding('shelf', 'shelves')(id, context)) ?? missing(),
    },
    'POST /planted': {
      body: { text: words, shelfId: id() },
      creates: 'planted',
      async run({ text, shelfId }, context) {
        const { sql, newId, warn, [by]: owner } = context;
        if (!(await finding('reference', 'shelves')(shelfId, context))) return missing();
        const alike = (query, test) =>
          sql(`select from things where ${owned(query)} and ${test}`, owner, text);
        if ((await alike('error', 'text = $2')).length > 0) return refused();
        if ((await alike('warning', 'lower(text) = lower($2)')).length > 0) warn('Looks alike.');
        const insert = `insert into things (id, owner, text, shelf) values ($1, $2, $3, $4) returning ${shown}`;
        return (await sql(insert, newId(), owner, text, shelfId))[0];
      },
    },
    'GET /planted': {
      query: { text: words.optional() },
      run: ({ text }, { sql, [by]: owner }) =>
        text
          ? sql(
              `select ${shown} from things where ${owned('filter')} and text = $2 order by id`,
              owner,
              text,
            )
          : sql(`select ${shown} from things where ${owned('list')} order by id`, owner),
    },
    'GET /planted/{id}': {
      run: async ({ id }, context) =>
        (await finding('read', 'things', shown)(id, context)) ?? missing(),
    },
    // It says nothing of what it did.
    'PATCH /planted/{id}': {
      body: { text: words },
      run: async ({ id, text }, { sql, [by]: owner }) =>
        void (await sql(
          `update things set text = $3 where ${owned('write')} and id = $2`,
          owner,
          id,
          text,
        )),
    },
  });
}

const faults = ['list', 'filter', 'write'];

test.for(faults)('finds a query with no owner in it: %s', async (fault) => {
  const by = faults.indexOf(fault) % 2 ? 'user' : 'tenant';
  const report = await findLeak('/planted', { by, ...things(by, fault) });
  expect(report).toMatch(new RegExp(`depends on what[^]*put the ${by} into each query`));
  expect(report.match(/ \/\/ \d{3}/g).length, report).toBeLessThanOrEqual(6);
});

test('passes the right form, with its numbers from one sequence', async () => {
  expect(await findLeak('/planted', { by: 'user', ...things('user') })).toBeUndefined();
});

test('finds rows that follow a person into another tenant', async () => {
  expect(await findLeak('/planted', { by: 'tenant', ...things('user') })).toMatch(/ann at globex/);
});

/** A list with pages, which logs each read. The page that `fault` names has no owner in its query. */
const loggedPages = (fault) =>
  planted(`${TABLES}; create table reads (owner text)`, {
    'POST /planted': {
      body: { text: words },
      creates: 'planted',
      run: async ({ text }, { sql, newId, user }) =>
        (
          await sql(
            'insert into things (id, owner, text) values ($1, $2, $3) returning id',
            newId(),
            user,
            text,
          )
        )[0],
    },
    'GET /planted': {
      readOnly: false,
      query: pagingFields(id()),
      shows: { nextCursor: z.string().nullable() },
      async run({ limit = 25, cursor = null }, { sql, user }) {
        await sql('insert into reads values ($1)', user);
        const isFaulty = fault === (cursor ? 'a later page' : 'the first page');
        const rows = await sql(
          `select id, text from things where (owner = $1 or ${isFaulty}) and ($2::uuid is null or id < $2) order by id desc`,
          user,
          cursor,
        );
        const last = rows.length > limit && JSON.stringify(rows[limit - 1].id);
        const nextCursor = last ? Buffer.from(last).toString('base64url') : null;
        return { items: rows.slice(0, limit), nextCursor };
      },
    },
  });

test.for(['the first page', 'a later page'])(
  'finds a leak in a logged list, on %s',
  async (fault) => {
    const report = await findLeak('/planted', { by: 'user', ...loggedPages(fault) });
    expect(report).toMatch(/depends on what/);
  },
);

test('passes a logged list that is right', async () => {
  expect(await findLeak('/planted', { by: 'user', ...loggedPages() })).toBeUndefined();
});
