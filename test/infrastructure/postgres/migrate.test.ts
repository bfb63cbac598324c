import { expect, test } from 'vitest';
import { migrationSets } from '../../../src/features.ts';
import { migrate } from '../../../src/infrastructure/postgres/migrate.ts';
import { createDatabase, sql } from '../../support/database.ts';
import { times } from '../../support/matrix.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** Applies a set of [time written, SQL] pairs. */
function apply(url, ...migrations) {
  const entries = migrations.map(([when], index) => ({ when, tag: String(index) }));
  const files = Object.fromEntries(migrations.map(([, text], index) => [`set/${index}.sql`, text]));
  return migrate(
    url,
    ['set'],
    scratchFolder({ ...files, 'set/meta/_journal.json': JSON.stringify({ entries }) }),
  );
}

const first = [20, 'create table first ()'];

test('instances that start together migrate once', async () => {
  const url = await createDatabase();
  const applied = await Promise.all(times(4, () => migrate(url, migrationSets)));
  expect(applied.filter((count) => count > 0)).toHaveLength(1);
});

test('only new migrations run, and an older release still starts', async () => {
  const url = await createDatabase();
  expect(await apply(url, first)).toBe(1);
  expect(await apply(url, first, [30, 'create table second ()'])).toBe(1);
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

test('a failing migration undoes those before it', async () => {
  const url = await createDatabase();
  await expect(apply(url, first, [30, 'nonsense'])).rejects.toThrow('syntax error');
  expect(await sql(url, `select to_regclass('first') as found`)).toEqual([{ found: null }]);
});
