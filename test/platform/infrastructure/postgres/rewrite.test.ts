import { expect, test } from 'vitest';
import { findRewrite } from '../../../../src/infrastructure/postgres/migrations/batches.ts';
import { createDatabase, holdOpen, sql } from '../../../support/database.ts';
import { applyMigrations, startMigrating } from '../../../support/migrations.ts';

const ROWS = 1200;
const notes = `
  create table notes (id bigint primary key, title text, loud text, words text[], facts json);
  insert into notes select 9007199254740000 + n, 'note ' || n from generate_series(1, ${ROWS}) n`;
const migrations = [notes, '--> rewrite shout\nalter table notes alter column loud set not null'];

const shoutBy = (change) => ({
  rewrites: { shout: { table: 'notes', key: 'id', reads: ['title'], change } },
});
const shout = ({ title }) => ({ loud: title.toUpperCase(), words: title.split(' ') });
const shouted = (url) =>
  sql(url, `select from notes where loud = upper(title) and words = string_to_array(title, ' ')`);

test('every row is rewritten, and after a failure only those that were not', async () => {
  const url = await createDatabase();
  const failing = (row) => (row.title === 'note 700' ? JSON.parse('') : shout(row));
  await expect(applyMigrations(url, migrations, shoutBy(failing))).rejects.toThrow('set/1 failed');
  expect(await shouted(url)).toHaveLength(500);

  const seen = [];
  const noting = (row) => seen.push(row) && shout(row);
  expect(await applyMigrations(url, migrations, shoutBy(noting))).toBe(1);
  expect([seen.length, (await shouted(url)).length]).toEqual([ROWS - 500, ROWS]);
});

test("a request's change to a row is waited for, and not lost", async () => {
  const url = await createDatabase();
  await applyMigrations(url, [notes]);
  const commit = await holdOpen(url, `update notes set title = 'edited' where title = 'note 700'`);
  const { done, said } = startMigrating(url, migrations, shoutBy(shout));
  await expect.poll(said).toContain('Waiting for a lock');
  await commit();
  await done;
  expect(await shouted(url)).toHaveLength(ROWS);
});

test('only the columns that are given change, and a row that stays the same is not written', async () => {
  const url = await createDatabase();
  await applyMigrations(url, [notes]);
  const [{ xmin }] = await sql(url, 'select xmin from notes limit 1');
  const changes = {
    'note 1': { facts: { is: ['first'] } },
    'note 2': { title: null },
    'note 3': { title: 'note 3' },
  };
  await applyMigrations(
    url,
    [notes, '--> rewrite shout'],
    shoutBy(({ title }) => changes[title]),
  );
  expect(
    await sql(url, 'select title, facts from notes where xmin <> $1 order by id', [xmin]),
  ).toEqual([
    { title: 'note 1', facts: { is: ['first'] } },
    { title: null, facts: null },
  ]);
});

test('a rewrite that is missing is asked for, with its place', async () => {
  await expect(findRewrite('platform', 'shout')).rejects.toThrow(
    'src/infrastructure/platform/rewrites.ts must export "shout"',
  );
});
