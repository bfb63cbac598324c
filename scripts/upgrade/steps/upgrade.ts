import { join } from 'node:path';
import { writeOrigin } from '../../origin.ts';
import { listFeatures, stillWithout } from './add-parts.ts';
import { findOrigin } from './find-origin.ts';
import { gitIn } from './git.ts';
import { merge } from './merge.ts';
import { settleByOwner } from './owners.ts';
import { prepareSides } from './prepare-sides.ts';
import { regenerate } from './regenerate.ts';
import { render } from './render.ts';
import { checkService, copyService, takeOver } from './service.ts';
import type { Upgrade } from './summary.ts';

export interface Request {
  readonly service: string;
  /** A clone of the template. */
  readonly template: string;
  readonly from?: string;
  /** The parts to add. */
  readonly parts: readonly string[];
  readonly generates: boolean;
}

/** Does all its work in `scratch`, and changes the service last. Undefined if it is up to date. */
export function upgrade(request: Request, scratch: string): Upgrade | undefined {
  const { service, template, from, parts } = request;
  checkService(service);
  const origin = findOrigin(service, template, from);
  const commit = gitIn(template)('rev-parse', 'HEAD');
  const target = { ...origin, commit, without: stillWithout(origin, parts) };
  if (origin.commit === commit && parts.length === 0) return undefined;

  // `init` would take a folder named "theirs" for a sign of an older upgrade: see older-upgrade.ts.
  const sides = {
    base: join(scratch, 'origin'),
    ours: join(scratch, 'service'),
    theirs: join(scratch, 'target'),
  };
  copyService(service, sides.ours);
  render(template, origin, sides.base);
  render(template, target, sides.theirs);
  const moves = prepareSides(sides, service);
  const disputed = settleByOwner(sides);
  const unlisted = listFeatures(sides, parts);
  const conflicts = merge(sides);
  writeOrigin(target, sides.ours);

  // Code that has conflict markers cannot run.
  const isGenerated = request.generates && conflicts.paths.every((path) => path.endsWith('.md'));
  try {
    if (isGenerated) regenerate(sides.ours, service);
  } catch (cause) {
    const cure = 'To take the changes anyway and mend this by hand, add --no-generate.';
    throw new Error(`The merged service could not generate its files. ${cure}`, { cause });
  }
  checkService(service); // Someone may have gone on working meanwhile.
  takeOver(service, sides.ours, conflicts);
  return { ...request, origin, moves, disputed, unlisted, conflicts: conflicts.paths, isGenerated };
}
