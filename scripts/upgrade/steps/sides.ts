import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gitIn } from './git.ts';
import type { Json } from './merge-json.ts';

/** The three folders of a merge. */
export interface Sides {
  /** The service as `init` makes it from the commit that it came from. */
  readonly base: string;
  /** A copy of the service. The result is made here. */
  readonly ours: string;
  /** The service as `init` makes it from the template's latest commit. */
  readonly theirs: string;
}

export const readText = (folder: string, path: string): string | undefined =>
  existsSync(join(folder, path)) ? readFileSync(join(folder, path), 'utf8') : undefined;

export function writeText(folder: string, path: string, text: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

/** For `base` and `theirs`, which are clones of the template. */
export const textFilesIn = (side: string): string[] =>
  gitIn(side)('ls-files', '-z')
    .split('\0')
    .filter((path) => path && readText(side, path)?.includes('\0') === false);

export const readJson = (folder: string, path: string): Json =>
  JSON.parse(readFileSync(join(folder, path), 'utf8')) as Json;

export const writeJson = (folder: string, path: string, value: unknown): void =>
  writeFileSync(join(folder, path), `${JSON.stringify(value, null, 2)}\n`);

/** Git then takes the path for the team's own, and leaves it as it is in `ours`. */
export function keepOurs({ base, theirs }: Sides, path: string): void {
  for (const side of [base, theirs]) rmSync(join(side, path), { recursive: true, force: true });
}
