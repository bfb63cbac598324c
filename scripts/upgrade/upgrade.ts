import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { writeOrigin } from '../origin.ts';
import { findOrigin } from './find-origin.ts';
import { gitIn } from './git.ts';
import { merge, takeOver } from './merge.ts';
import { settleByOwner } from './owners.ts';
import { regenerate } from './regenerate.ts';
import { render } from './render.ts';
import { readJson } from './sides.ts';
import type { Upgrade } from './summary.ts';

export interface Request {
  readonly service: string;
  /** A git URL or a folder. */
  readonly source: string;
  readonly from?: string;
  readonly generates: boolean;
}

const isTemplate = (folder: string): boolean =>
  existsSync(join(folder, 'package.json')) &&
  (readJson(folder, 'package.json').config as { template?: true } | undefined)?.template === true;

function checkService(service: string): void {
  if (!existsSync(join(service, '.git')) || !existsSync(join(service, 'src/features.ts')))
    throw new Error(`${service} is not the root of a service's git repository.`);
  if (isTemplate(service))
    throw new Error(`${service} is the template. Upgrade a service that "init" has made.`);
  if (gitIn(service)('status', '--porcelain', '--untracked-files=normal'))
    throw new Error('The service has uncommitted changes. Commit or stash them first.');
}

/** Does all its work in `scratch`, and changes the service last. Undefined if it is up to date. */
export function upgrade(request: Request, scratch: string): Upgrade | undefined {
  const { service, source, from } = request;
  const folder = (name: string): string => join(realpathSync(scratch), name);
  const template = folder('template');
  checkService(service);
  gitIn('.')('clone', '--quiet', '--', source, template);
  if (!isTemplate(template)) throw new Error(`${source} is not the template.`);

  const origin = findOrigin(service, template, from);
  const target = { ...origin, commit: gitIn(template)('rev-parse', 'HEAD') };
  if (origin.commit === target.commit) return undefined;

  const sides = { base: folder('base'), ours: folder('ours'), theirs: folder('theirs') };
  gitIn(service)('clone', '--quiet', '.', sides.ours);
  render(template, origin, sides.base);
  render(template, target, sides.theirs);
  settleByOwner(sides);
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
  return { service, template, origin, conflicts: conflicts.paths, isGenerated };
}
