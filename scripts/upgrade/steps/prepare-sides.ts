import { join } from 'node:path';
import { excuseAppliedMigrations } from './applied-migrations.ts';
import { carryEdits, type Move } from './carry/carry-edits.ts';
import { gitIn } from './git.ts';
import { FEATURES, isMergedByLines } from './owners.ts';
import { keepOurs, readText, textFilesIn, writeText, type Sides } from './sides.ts';

/** A file that the user's git ignores may be in the service, and yet in none of its commits. */
function takeInIgnored({ base, ours, theirs }: Sides, service: string): void {
  for (const path of textFilesIn(theirs).filter(isMergedByLines)) {
    const [before, own, after] = [base, service, theirs].map((side) => readText(side, path));
    if (own === undefined || before === after || readText(ours, path) !== undefined) continue;
    // It may hold a secret, so it is neither staged nor overwritten.
    if (own !== before && own !== after)
      throw new Error(
        `The template has changed ${path}, and git ignores your version of it. Commit it with "git add --force", or move it away.`,
      );
    writeText(ours, path, own);
  }
}

/** What each upgrade does before the merge, whichever release's command was run. */
export function prepareSides(sides: Sides, service: string): Move[] {
  // All three sides are committed in this repository. The user's own ignores would drop files.
  gitIn(sides.ours)('config', 'core.excludesFile', join(sides.ours, '.git/no-excludes'));
  takeInIgnored(sides, service);
  excuseAppliedMigrations(sides);
  keepOurs(sides, FEATURES);
  return carryEdits(sides);
}
