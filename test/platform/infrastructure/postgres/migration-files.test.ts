import { hash } from 'node:crypto';
import { expect, test } from 'vitest';
import { createDatabase, sql } from '../../../support/database.ts';
import { applyMigrations } from '../../../support/migrations.ts';

const BOM = '\uFEFF';
const first = 'create table first ();';

const tablesIn = async (url) =>
  (await sql(url, `select tablename from pg_tables where schemaname = 'public' order by 1`))
    .map(({ tablename }) => tablename)
    .filter((name) => !name.includes('migration'));

const journalWith = (...entries) => ({ 'set/meta/_journal.json': JSON.stringify({ entries }) });

/** Records the second migration, as a release that checked nothing would have. */
const record = (url, file) =>
  sql(url, `insert into migrations values ('set', 2, $1)`, [hash('sha256', file.toString())]);

test('a byte order mark changes nothing, also if it comes or goes later', async () => {
  const url = await createDatabase();
  const files = {
    'set/meta/_journal.json': BOM + JSON.stringify({ entries: [{ tag: '0', when: 1 }] }),
  };
  expect(await applyMigrations(url, [BOM + first], { files })).toBe(1);
  expect(await tablesIn(url)).toEqual(['first']);
  await record(url, `${BOM}-- Empty`);
  expect(await applyMigrations(url, [first, '-- Empty'])).toBe(0);
  expect(await applyMigrations(url, [BOM + first, `${BOM}-- Empty`])).toBe(0);
});

test('a file that the journal lacks stops every start, unless it has been applied', async () => {
  const url = await createDatabase();
  const files = { 'set/0001_lost.sql': 'create table lost ()' };
  const start = () => applyMigrations(url, [first], { files });
  await expect(start()).rejects.toThrow('Migration set/0001_lost is not in meta/_journal.json');
  expect(await tablesIn(url)).toEqual([]);
  await applyMigrations(url, [first]);
  await expect(start()).rejects.toThrow('set/0001_lost');
  await record(url, files['set/0001_lost.sql']);
  expect(await start()).toBe(0);
});

test('a journal that a merge has spoiled is named, and nothing runs', async () => {
  const url = await createDatabase();
  for (const [files, message] of [
    [
      journalWith({ tag: '0', when: 5 }, { tag: '1', when: 5 }),
      'set/0 and set/1 have the same time',
    ],
    [journalWith({ tag: '0', when: 1 }, { tag: 'gone', when: 2 }), 'gone.sql'],
    [{ 'set/meta/_journal.json': '<<<<<<< HEAD' }, '_journal.json cannot be read'],
  ])
    await expect(applyMigrations(url, [first, 'select'], { files })).rejects.toThrow(message);
  expect(await tablesIn(url)).toEqual([]);
});

test('a file that would apply only in part is refused beforehand, unless it has been applied', async () => {
  const url = await createDatabase();
  await applyMigrations(url, [first]);
  for (const [file, cure] of [
    ['create table a (); COMMIT; select 1 / 0', 'Delete its BEGIN and COMMIT'],
    ['begin; create table a (); /* Done */ end work; begin; select 1; commit', 'own'],
    ['create table a (); commit--> statement-breakpoint\nselect 1', 'own'],
    ['begin; create table a (); rollback;', 'rolls its transaction back'],
    ['create table a ();\n-->rewrite rows', 'Write "--> rewrite"'],
    ['create table a ();\n--> rewrite rows others', 'one name'],
    [Buffer.from(`create table a as select 'é'`, 'latin1'), 'Save it as UTF-8'],
    [Buffer.from('create table a ()', 'utf16le'), 'Save it as UTF-8'],
  ]) {
    await expect(applyMigrations(url, [first, file])).rejects.toThrow(cure);
    await record(url, file);
    expect(await applyMigrations(url, [first, file])).toBe(0);
    await sql(url, 'delete from migrations where written_at = 2');
  }
  expect(await tablesIn(url)).toEqual(['first']);
});

test('a new database takes such a file if the journal calls it unchecked', async () => {
  const url = await createDatabase();
  const files = journalWith({ tag: '0', when: 1, unchecked: true });
  await applyMigrations(url, ['create table a (); commit; create table b ()'], { files });
  expect(await tablesIn(url)).toEqual(['a', 'b']);
});

test('a COMMIT where the migration commits anyway is accepted, and so is what only looks like one', async () => {
  const url = await createDatabase();
  const migrations = [
    `BEGIN; create type mood as enum ('sad'); COMMIT;`,
    `create function one() returns int begin atomic select case when true then 1 end; end;
     do $$ begin perform 1; end; $$; savepoint s; rollback to s; select 'commit;' as "end"; -- commit;
     select 1`,
  ];
  const late = `alter type mood add value 'glad'; commit; create table a as select 'glad'::mood;`;
  await expect(applyMigrations(url, [...migrations, `${late} select 1 / 0`])).rejects.toThrow(
    'zero',
  );
  expect(await applyMigrations(url, [...migrations, late])).toBe(1);
  expect(await tablesIn(url)).toEqual(['a']);
});
