import { expect, test } from 'vitest';
import { slowStatementsIn } from '../../../../scripts/slow-statements.ts';
import { migrationSets } from '../../../../src/platform/catalogue.ts';
import { migrate } from '../../../../src/infrastructure/postgres/migrate.ts';
import { stepsOf } from '../../../../src/infrastructure/postgres/migrations/steps.ts';
import { createDatabase, sql } from '../../../support/database.ts';
import { times } from '../../../support/matrix.ts';
import { applyMigrations } from '../../../support/migrations.ts';

const apply = (url, ...migrations) => applyMigrations(url, migrations);
const tablesIn = async (url) =>
  (await sql(url, `select tablename from pg_tables where schemaname = 'public' order by 1`))
    .map(({ tablename }) => tablename)
    .filter((name) => !name.includes('migration'));

const first = [20, 'create table first ()'];

test('instances that start together migrate once', async () => {
  const url = await createDatabase();
  const applied = await Promise.all(times(4, () => migrate(url, migrationSets)));
  expect(applied.filter((count) => count > 0)).toHaveLength(1);
});

test('only new migrations run, and an older release still starts', async () => {
  const url = await createDatabase();
  expect(await apply(url, first)).toBe(1);
  expect(await apply(url, first, [30, 'create table second ()'], [40, '-- Empty'])).toBe(2);
  expect(await apply(url, first)).toBe(0);
});

test('a migration that was merged with an older time is refused, not skipped', async () => {
  const url = await createDatabase();
  await apply(url, first);
  await expect(apply(url, first, [10, 'create table late ()'])).rejects.toThrow('is older than');
});

test('a migration that was edited is refused', async () => {
  const url = await createDatabase();
  await apply(url, first);
  await expect(apply(url, [20, 'create table other ()'])).rejects.toThrow('has changed');
});

test('a failing migration is named and undone, and those before it stay', async () => {
  const url = await createDatabase();
  await expect(
    apply(url, first, [30, 'create table second ();--> statement-breakpoint\nselect 1 / 0']),
  ).rejects.toThrow('Migration set/1 failed: division by zero');
  expect(await tablesIn(url)).toEqual(['first']);
});

const moods = `create type mood as enum ('sad'); create table days as select 'sad'::mood as mood`;
const addValue = `alter type mood add value 'glad';`;
const useValue = `create index glad_days on days (mood) where mood = 'glad';`;

test.each([
  ['the next migration', [addValue, useValue]],
  ['the same migration', [`${addValue}--> statement-breakpoint\n${useValue}`]],
  ['the same line', [addValue + useValue]],
])('a new value of an enum can be used in %s', async (_, pending) => {
  const url = await createDatabase();
  await apply(url, moods);
  expect(await apply(url, moods, ...pending)).toBe(pending.length);
});

test('a migration that failed halfway goes on from there, and only the rest may change', async () => {
  const url = await createDatabase();
  await expect(apply(url, moods, `${addValue} nonsense`)).rejects.toThrow('syntax error');
  await expect(apply(url, moods, `alter type mood add value 'other'; select`)).rejects.toThrow(
    'has changed in a part that was already applied',
  );
  expect(await apply(url, moods, addValue + useValue)).toBe(1);
});

test('what is quoted or in a comment makes no step', () => {
  const build = 'create index concurrently a on b (c);';
  const quoted = `select ';${build}', E'\\';${build}', ";${build}", $x$ $$;${build} $x$; /* ;${build} */ -- ;${build}\nselect 1;`;
  expect(stepsOf(`${quoted} -- It's large\n${build}\n--> rewrite rows\nselect 2`)).toEqual([
    { kind: 'transaction', text: quoted },
    { kind: 'concurrently', text: build },
    { kind: 'rewrite', text: 'rows' },
    { kind: 'transaction', text: '\nselect 2' },
  ]);
});

test('the generator names the statements that would stop requests to a large table', () => {
  const slow = [
    'CREATE INDEX "a" ON "old" USING btree ("b");',
    'ALTER TABLE "old" ALTER COLUMN "b" SET DATA TYPE bigint;',
  ];
  const quick = [
    'CREATE TABLE "new" ("b" text);',
    'CREATE INDEX "c" ON "new" USING btree ("b");',
    'CREATE UNIQUE INDEX CONCURRENTLY "d" ON "old" USING btree ("b");',
    'ALTER TABLE "old" ADD COLUMN "e" text;',
  ];
  expect(slowStatementsIn([...quick, ...slow].join('--> statement-breakpoint\n'))).toEqual(slow);
});
