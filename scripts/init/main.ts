import { existsSync, readFileSync } from 'node:fs';
import { identity } from '../../src/api/shared/identity.ts';
import { readOrigin, writeOrigin } from '../origin.ts';
import { edit, format, refuse, run, runNode } from '../shell.ts';
import { adopt } from './adopt.ts';
import { withoutMarked } from './marked.ts';
import { removeSample } from './remove-sample.ts';

const USAGE = 'Usage: npm run init -- <name> [--remove-sample]';
const FLAG = '--remove-sample';

const args = process.argv.slice(2);
const [name, ...rest] = args.filter((word) => word !== FLAG);
if (name === undefined || rest.length > 0) refuse(USAGE);
if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || name.length > 40) {
  refuse(
    `"${name}" is not a valid name. Use up to 40 lower-case letters and digits, with hyphens between words.\n${USAGE}`,
  );
}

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
const removing = args.includes(FLAG);

const listed = (...which: string[]): string[] =>
  run('git', 'ls-files', '-z', '--exclude-standard', ...which)
    .split('\0')
    .filter(existsSync);

try {
  const commit = run('git', 'rev-parse', 'HEAD').trim();
  const origin = isFirst ? { commit, name, sample: true } : readOrigin();
  if (origin) writeOrigin({ ...origin, sample: origin.sample && !removing });
  if (isFirst) adopt(title);
  if (removing) removeSample();

  // An applied migration must not change.
  const files = listed().filter((path) => !/^(LICENSE|NOTICE|drizzle\/)|\.png$/.test(path));
  for (const path of files) {
    edit(path, (text) => {
      const kept = withoutMarked(removing ? withoutMarked(text, 'sample') : text, 'template');
      return isFirst
        ? kept.replace(oldNames, (old) => (old === identity.name ? name : title))
        : kept;
    });
  }
  runNode('scripts/write-api-docs.ts');
  format(listed('--modified'));
  // So that "git commit -a" takes the new files too.
  run('git', 'add', '--intent-to-add', '--ignore-removal', '.');
} catch (thrown) {
  run('git', 'reset', '--hard');
  run('git', 'clean', '--force', '-d');
  refuse(`Nothing was changed, because a step failed.\n${String(thrown)}`);
}

console.log(`This is now ${title}${removing ? ', without the sample' : ''}. Look over "git status", and commit.
Next: npm run new:feature -- invoice`);
