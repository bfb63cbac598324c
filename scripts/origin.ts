import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ORIGIN_FILE = '.template.json';

/** Where a service came from, and how `init` made it. `upgrade` makes it again in the same way. */
export interface Origin {
  readonly commit: string;
  readonly name: string;
  readonly sample: boolean;
}

export function readOrigin(folder = '.'): Origin | undefined {
  const path = join(folder, ORIGIN_FILE);
  if (!existsSync(path)) return undefined;
  const { commit, name, sample } = JSON.parse(readFileSync(path, 'utf8')) as Partial<Origin>;
  if (typeof commit !== 'string' || typeof name !== 'string' || typeof sample !== 'boolean')
    throw new Error(`${ORIGIN_FILE} must have "commit", "name" and "sample".`);
  return { commit, name, sample };
}

export function writeOrigin(origin: Origin, folder = '.'): void {
  writeFileSync(join(folder, ORIGIN_FILE), `${JSON.stringify(origin, null, 2)}\n`);
}
