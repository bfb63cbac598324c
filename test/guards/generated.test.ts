import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import { expect, test } from 'vitest';
import { apiDocs } from '../../scripts/api-docs.ts';
import { migrationSets } from '../../src/platform/catalogue.ts';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const generated = await apiDocs();
const snapshots = Object.keys(generated).filter((path) => path.endsWith('.json'));

test.each(Object.entries(generated))('%s is up to date', (path, text) => {
  expect(
    readFileSync(path, 'utf8') === text,
    `${path} has drifted. Run "npm run openapi" and commit the result.`,
  ).toBe(true);
});

test("each OpenAPI document passes Redocly's recommended rules, with no warning", () => {
  const lint = [
    'node_modules/@redocly/cli/bin/cli.js',
    'lint',
    '--extends=recommended-strict',
    '--skip-rule=info-license', // A private service has none.
    ...snapshots,
  ];
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true' };
  const { status, stdout, stderr } = spawnSync(process.execPath, lint, { env, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
});

test('every folder of migrations is registered', () => {
  expect(readdirSync('drizzle').sort()).toEqual(migrationSets.toSorted());
});

test.each(migrationSets)('the migrations of %s are in order of time', (set) => {
  const times = readJson(`drizzle/${set}/meta/_journal.json`).entries.map(({ when }) => when);
  expect(times, 'A merge has put an older migration last. Generate it again.').toEqual(
    [...new Set(times)].sort((a, b) => a - b),
  );
});

test.each(migrationSets)('the migrations of %s lead to its tables', async (set) => {
  const latest = readdirSync(`drizzle/${set}/meta`).findLast((name) =>
    name.endsWith('_snapshot.json'),
  );
  const tables = await import(`../../src/infrastructure/${set}/tables.ts`);
  const missing = await generateMigration(
    readJson(`drizzle/${set}/meta/${latest}`),
    generateDrizzleJson(tables),
  );
  expect(missing, `Run "npm run db:generate -- ${set}".`).toEqual([]);
});
