import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const ORIGIN_FILE = '.template.json';

/** Where a service came from, and how `init` made it. `upgrade` makes it again in the same way. */
export interface Origin {
  readonly commit: string;
  readonly name: string;
  readonly sample: boolean;
  /** The parts that were left out. Absent when there are none. */
  readonly without?: readonly string[];
}

export function readOrigin(folder = '.'): Origin | undefined {
  const path = join(folder, ORIGIN_FILE);
  if (!existsSync(path)) return undefined;
  const origin = JSON.parse(readFileSync(path, 'utf8')) as Record<keyof Origin, unknown>;
  const { commit, name, sample, without = [] } = origin;
  if (typeof commit !== 'string' || typeof name !== 'string' || typeof sample !== 'boolean')
    throw new Error(`${ORIGIN_FILE} must have "commit", "name" and "sample".`);
  if (!Array.isArray(without) || !without.every((part) => typeof part === 'string'))
    throw new Error(`In ${ORIGIN_FILE}, "without" must be a list of names.`);
  return { commit, name, sample, ...(without.length > 0 && { without }) };
}

export function writeOrigin({ without = [], ...rest }: Origin, folder = '.'): void {
  const origin = without.length > 0 ? { ...rest, without } : rest;
  // Prettier wants a short list on one line.
  const text = JSON.stringify(origin, null, 2).replace(
    /\[\s+([^\]]*?)\s+\]/,
    (_, items: string) => `[${items.replace(/\s+/g, ' ')}]`,
  );
  writeFileSync(join(folder, ORIGIN_FILE), `${text}\n`);
}
