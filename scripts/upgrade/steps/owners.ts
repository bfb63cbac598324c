import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORIGIN_FILE } from '../../origin.ts';
import { mergeJson } from './merge-json.ts';
import { mergeMigrations } from './migrations.ts';
import { keepOurs, readJson, writeJson, type Sides } from './sides.ts';

export const FEATURES = 'src/features.ts';
const DECISIONS = 'docs/adr/README.md';

const teamsFiles = ['README.md', 'LICENSE', ORIGIN_FILE];
const teamsFields = ['name', 'version', 'description', 'license', 'private'];
const generated = ['docs/api', 'docs/errors.md', 'src/client/generated'];

const settled = [
  ...teamsFiles,
  ...generated,
  ...[FEATURES, DECISIONS, 'package.json', 'package-lock.json', 'drizzle'],
];

export const isMergedByLines = (path: string): boolean =>
  !settled.some((one) => path === one || path.startsWith(`${one}/`));

/** Never leaves conflict markers, with which npm could run nothing. The team's values stay. */
function mergeManifest(sides: Sides): string[] {
  const path = 'package.json';
  const own = readJson(sides.ours, path);
  const fields = Object.fromEntries(teamsFields.map((name) => [name, own[name]]));
  const [base, theirs] = [sides.base, sides.theirs].map((side) => {
    writeJson(side, path, { ...readJson(side, path), ...fields });
    return readJson(side, path);
  });
  const disputed: string[] = [];
  const merged = mergeJson(base, own, theirs, (keys, ours, theirs) => {
    const offered = theirs === undefined ? 'none' : JSON.stringify(theirs);
    disputed.push(`${keys.join('.')}: the template has ${offered}`);
    return ours;
  });
  writeJson(sides.ours, path, merged);
  keepOurs(sides, path);
  return disputed;
}

/** npm then makes it agree with the manifest. */
function mergeLock(sides: Sides): void {
  const path = 'package-lock.json';
  const [base, ours, theirs] = [sides.base, sides.ours, sides.theirs].map((side) =>
    readJson(side, path),
  );
  writeJson(sides.ours, path, mergeJson(base, ours, theirs));
  keepOurs(sides, path);
}

/** The team's records are listed at the end. On all three sides, they are in nobody's way. */
function keepDecisions({ base, ours, theirs }: Sides): void {
  const path = DECISIONS;
  if (!existsSync(join(ours, path))) return;
  const own = /\n## Later decisions\n[^]*/.exec(readFileSync(join(ours, path), 'utf8'))?.[0];
  for (const side of [base, theirs]) appendFileSync(join(side, path), own ?? '');
}

/** Settles what a merge of lines would get wrong. Gives what both changed in package.json. */
export function settleByOwner(sides: Sides): string[] {
  for (const path of [...teamsFiles, ...generated]) keepOurs(sides, path);
  mergeLock(sides);
  mergeMigrations(sides);
  keepDecisions(sides);
  return mergeManifest(sides);
}
