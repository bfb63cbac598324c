import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { gitIn } from './git.ts';
import { prepareSides } from './prepare-sides.ts';

/**
 * A service from commit 6607ac4 does not hand its upgrade over to the template. It runs its own
 * script, which makes the folders "ours" and "base", runs our `init` in "theirs", and merges the
 * three. So the end of `init` is our one chance to prepare that merge. Anywhere else, this does nothing.
 */
export function helpOlderUpgrade(): void {
  const sides = { base: resolve('../base'), ours: resolve('../ours'), theirs: resolve() };
  const isOlderUpgrade =
    basename(sides.theirs) === 'theirs' &&
    process.env.NODE_OPTIONS?.includes('write-api-docs.ts') &&
    [sides.base, sides.ours].every(existsSync);
  // "ours" is a clone of the service.
  if (isOlderUpgrade) prepareSides(sides, gitIn(sides.ours)('config', 'remote.origin.url'));
}
