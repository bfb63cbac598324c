import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { migrationSets } from '../../src/platform/catalogue.ts';
import { migrate } from '../../src/infrastructure/postgres/migrate.ts';
import { createDatabase, createMigratedDatabase, sql } from '../support/database.ts';
import { COLUMNS, fillOlder, rowsFromUse } from '../support/made-up-data.ts';
import { migrationsUpTo } from '../support/migrations.ts';

// Covers every feature in `migrationSets`, with no test of its own. Older ones passed in their day.
const LATEST = 5;

const entriesOf = (set) =>
  JSON.parse(readFileSync(`drizzle/${set}/meta/_journal.json`, 'utf8')).entries;

const starts = migrationSets.flatMap((set) =>
  entriesOf(set)
    .map(({ tag }, applied) => ({ set, tag, applied }))
    .slice(1)
    .slice(-LATEST),
);

let rows;

test.for(starts)('$set migrates from before $tag, with data', async ({ set, applied }) => {
  rows ??= await rowsFromUse();
  const [url, folder] = [await createDatabase(), migrationsUpTo(set, applied)];
  await migrate(url, migrationSets.slice(0, migrationSets.indexOf(set) + 1), folder);
  expect(await fillOlder(url, rows)).toBeGreaterThan(0);

  await migrate(url, migrationSets);
  expect(await sql(url, COLUMNS)).toEqual(await sql(await createMigratedDatabase(), COLUMNS));
});
