import { existsSync, readFileSync } from 'node:fs';
import { identity } from '../../src/api/shared/identity.ts';
import { openLintRecord } from '../lint-record.ts';
import { readOrigin, writeOrigin, type Origin } from '../origin.ts';
import { edit, format, refuse, run, runNode } from '../shell.ts';
import { helpOlderUpgrade } from '../upgrade/steps/older-upgrade.ts'; // template
import { adopt } from './adopt.ts';
import { withoutMarked, withoutMarks } from './marked.ts';
import { partNames, parts, sample } from './parts.ts';
import { removeFiles, removeFromManifest, unlistDesk } from './remove.ts';
import { readRequest } from './request.ts';

const { name, removesSample, without } = readRequest(process.argv.slice(2));

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  config?: { template?: true };
} & Record<'dependencies' | 'devDependencies', object>;
if (name === 'npm' || name in manifest.dependencies || name in manifest.devDependencies) {
  refuse(`"${name}" is the name of a package that the service uses. Choose another.`);
}
const isFirst = manifest.config?.template === true;
// The template's name means nothing else in these files. A team's name might be any word.
if (!isFirst && name !== identity.name)
  refuse(`This service is already named "${identity.name}". Rename it by hand.`);
if (!existsSync('.git'))
  refuse('This is no git repository, so nothing could be undone. Run git init, and commit first.');
if (run('git', 'status', '--porcelain', '--untracked-files=normal'))
  refuse(
    'There are uncommitted changes. Commit or stash them first, so that this step can be undone.',
  );

const title = name.replace(
  /(^|-)(.)/g,
  (_, hyphen: string, letter: string) => (hyphen && ' ') + letter.toUpperCase(),
);
const oldNames = new RegExp(`\\b(${identity.name}|${identity.title})\\b`, 'g');
const leaving = [...(removesSample ? [sample] : []), ...without.map((part) => parts[part])];
const cut = ['template', ...(removesSample ? ['sample'] : []), ...without];

function rewrite(text: string): string {
  const kept = cut.reduce(withoutMarked, text);
  // This script leaves with the sample, and nothing else reads the marks.
  const plain = removesSample ? partNames.reduce(withoutMarks, kept) : kept;
  return isFirst ? plain.replace(oldNames, (old) => (old === identity.name ? name : title)) : plain;
}

const listed = (...which: string[]): string[] =>
  run('git', 'ls-files', '-z', '--exclude-standard', ...which)
    .split('\0')
    .filter(existsSync);

try {
  const commit = run('git', 'rev-parse', 'HEAD').trim();
  const origin: Origin | undefined = isFirst ? { commit, name, sample: true } : readOrigin();
  if (origin) {
    writeOrigin({
      ...origin,
      sample: origin.sample && !removesSample,
      without: partNames.filter((part) => without.includes(part) || origin.without?.includes(part)),
    });
  }
  if (isFirst) adopt(title);
  removeFiles(leaving);

  // An applied migration must not change.
  const files = listed().filter((path) => !/^(LICENSE|NOTICE|drizzle\/)|\.png$/.test(path));
  for (const path of files) edit(path, rewrite);
  if (removesSample) unlistDesk();
  removeFromManifest(leaving, files);
  runNode('scripts/write-api-docs.ts');
  format(listed('--modified'));
  // So that "git commit -a" takes the new files too.
  run('git', 'add', '--intent-to-add', '--ignore-removal', '.');
  helpOlderUpgrade(); // template
  // The template's CI has linted these, so the first lint need not. The service's CI lints them all.
  if (isFirst) openLintRecord().add(listed().filter((path) => /\.[jt]sx?$/.test(path)));
} catch (thrown) {
  run('git', 'reset', '--hard');
  run('git', 'clean', '--force', '-d');
  refuse(`Nothing was changed, because a step failed.\n${String(thrown)}`);
}

const gone = [...(removesSample ? ['the sample'] : []), ...without].join(', ');
console.log(`This is now ${title}${gone && `, without ${gone}`}. Look over "git status", and commit.
Next: npm run new:feature -- invoice`);
