import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ORIGIN_FILE } from '../origin.ts';
import { mergeJson } from './merge-json.ts';
import { mergeMigrations } from './migrations.ts';
import { keepOurs, readJson, writeJson, type Sides } from './sides.ts';

const teamsFiles = ['README.md', 'LICENSE', ORIGIN_FILE];
const teamsFields = ['name', 'version', 'description', 'license', 'private'];
const generated = ['docs/api', 'docs/errors.md', 'src/client/generated'];

function mergeManifest(sides: Sides): void {
  const path = 'package.json';
  const own = readJson(sides.ours, path);
  const fields = Object.fromEntries(teamsFields.map((name) => [name, own[name]]));
  const [base, theirs] = [sides.base, sides.theirs].map((side) => {
    writeJson(side, path, { ...readJson(side, path), ...fields });
    return readJson(side, path);
  });
  let conflicts = 0;
  const merged = mergeJson(base, own, theirs, () => conflicts++);
  if (conflicts > 0) return; // Git shows them.
  writeJson(sides.ours, path, merged);
  keepOurs(sides, path);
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
  const path = 'docs/adr/README.md';
  if (!existsSync(join(ours, path))) return;
  const own = /\n## Later decisions\n[^]*/.exec(readFileSync(join(ours, path), 'utf8'))?.[0];
  for (const side of [base, theirs]) appendFileSync(join(side, path), own ?? '');
}

/** Settles what a merge of lines would get wrong. All the rest is left to git. */
export function settleByOwner(sides: Sides): void {
  for (const path of [...teamsFiles, ...generated]) keepOurs(sides, path);
  mergeManifest(sides);
  mergeLock(sides);
  mergeMigrations(sides);
  keepDecisions(sides);
}
