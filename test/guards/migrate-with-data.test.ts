import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrationSets } from '../../src/platform/catalogue.ts';
import { migrate } from '../../src/infrastructure/postgres/migrate.ts';
import { createDatabase, createMigratedDatabase, sql } from '../support/database.ts';
import { COLUMNS, fillOlder, rowsFromUse } from '../support/made-up-data.ts';
import { scratchFolder } from '../support/scratch.ts';

// Covers every feature in `migrationSets`, with no test of its own. Older ones passed in their day.
const LATEST = 5;

const journalOf = (folder, set) => join(folder, set, 'meta/_journal.json');
const entriesOf = (set) => JSON.parse(readFileSync(journalOf('drizzle', set), 'utf8')).entries;

const starts = migrationSets.flatMap((set) =>
  entriesOf(set)
    .map(({ tag }, applied) => ({ set, tag, applied }))
    .slice(1)
    .slice(-LATEST),
);

let rows;

test.for(starts)('$set migrates from before $tag, with data', async ({ set, applied }) => {
  rows ??= await rowsFromUse();
  const [url, folder] = [await createDatabase(), scratchFolder()];
  cpSync('drizzle', folder, { recursive: true });
  const entries = entriesOf(set).slice(0, applied);
  writeFileSync(journalOf(folder, set), JSON.stringify({ entries }));
  await migrate(url, migrationSets.slice(0, migrationSets.indexOf(set) + 1), folder);
  expect(await fillOlder(url, rows)).toBeGreaterThan(0);

  await migrate(url, migrationSets);
  expect(await sql(url, COLUMNS)).toEqual(await sql(await createMigratedDatabase(), COLUMNS));
});
