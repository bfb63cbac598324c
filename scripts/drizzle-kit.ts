import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { err, ok, type Result } from 'neverthrow';
import { objectionTo } from './unfit-migrations.ts';

const NEEDS_TERMINAL = `drizzle-kit must ask whether something was renamed, and there is no terminal.
Run this command in a terminal. If nothing was renamed, you can also add in one migration and remove in the next.
If no database has run this feature's migrations yet, you can delete its folder in drizzle/ and run this again.`;

const pathsIn = (folder: string): string[] =>
  existsSync(folder)
    ? [
        folder,
        ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
          join(folder, name),
        ),
      ]
    : [];

const sqlIn = (paths: readonly string[]): string =>
  paths.flatMap((path) => (path.endsWith('.sql') ? readFileSync(path, 'utf8') : [])).join('\n');

/** Gives the paths of the new SQL files, or the reason for a failure, which changes nothing. */
export function generateMigration(
  schema: string,
  folder: string,
  options: readonly string[],
): Result<string[], string> {
  const command = [
    'node_modules/drizzle-kit/bin.cjs',
    'generate',
    '--dialect=postgresql',
    `--schema=${schema}`,
    `--out=${folder}`,
    ...options,
  ];
  const journal = join(folder, 'meta/_journal.json');
  const journalBefore = existsSync(journal) ? readFileSync(journal) : undefined;
  const before = pathsIn(folder);

  // It asks questions only if its output is not captured, so that takes a second run.
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  const hasQuestion = stderr.includes('require a TTY');
  const canAsk = process.stdin.isTTY && process.stdout.isTTY;
  if (!hasQuestion) {
    process.stdout.write(stdout);
    process.stderr.write(stderr);
  } else if (canAsk) spawnSync(process.execPath, command, { stdio: 'inherit' });

  // It exits with 0 after most errors, so success needs a proof: a file, or its own words.
  const added = pathsIn(folder).filter((path) => !before.includes(path));
  const written = added.filter((path) => path.endsWith('.sql'));
  const hadNoWork = /^(No schema changes|Usage:)/m.test(stdout);
  const objection = objectionTo(sqlIn(written), sqlIn(pathsIn('drizzle')));
  if (status === 0 && !objection && (written.length > 0 || hadNoWork)) return ok(written);

  // It writes the snapshot and the journal before the SQL.
  for (const path of added) rmSync(path, { recursive: true, force: true });
  if (journalBefore) writeFileSync(journal, journalBefore);
  if (objection) return err(objection);
  return err(hasQuestion && !canAsk ? NEEDS_TERMINAL : 'See the output of drizzle-kit above.');
}
