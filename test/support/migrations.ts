import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate } from '../../src/infrastructure/postgres/migrate.ts';
import { scratchFolder } from './scratch.ts';

/** Applies a set of the test's own. Each migration is its SQL, or [time written, SQL]. */
export function applyMigrations(url, migrations, { rewrites = {}, logs = [], files } = {}) {
  const timed = migrations.map((one, index) => (Array.isArray(one) ? one : [index + 1, one]));
  const entries = timed.map(([when], index) => ({ when, tag: String(index) }));
  const folder = scratchFolder({
    ...Object.fromEntries(timed.map(([, text], index) => [`set/${index}.sql`, text])),
    'set/meta/_journal.json': JSON.stringify({ entries }),
    ...files,
  });
  const log = (fields, message) => logs.push({ ...fields, message });
  return migrate(url, ['set'], folder, {
    logger: { info: log, warn: log, error: log },
    rewrites: async (_, name) => rewrites[name],
  });
}

/** Starts `applyMigrations`, so that a test can watch it wait. */
export function startMigrating(url, migrations, options) {
  const logs = [];
  const done = applyMigrations(url, migrations, { ...options, logs });
  done.catch(() => {}); // The test awaits it later.
  return { done, logs, said: () => logs.map(({ message }) => message).join('\n') };
}

/** A copy of the service's migrations, in which one set has only its first few. */
export function migrationsUpTo(set, count) {
  const folder = scratchFolder();
  cpSync('drizzle', folder, { recursive: true });
  const journal = join(folder, set, 'meta/_journal.json');
  const { entries } = JSON.parse(readFileSync(journal, 'utf8'));
  writeFileSync(journal, JSON.stringify({ entries: entries.slice(0, count) }));
  return folder;
}
