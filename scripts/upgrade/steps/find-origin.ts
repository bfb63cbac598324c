import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readOrigin, type Origin } from '../../origin.ts';
import { gitIn, linesOf, succeeds } from './git.ts';

// Fewer equal files than this are chance, and no sign of a common origin.
const FEWEST_EQUAL_FILES = 50;

function commitIn(template: string, name: string | undefined): string | undefined {
  const verify = ['rev-parse', '--verify', '--end-of-options', `${name ?? ''}^{commit}`];
  return name && succeeds(template, ...verify) ? gitIn(template)(...verify) : undefined;
}

/** A file with the service's name in it equals no commit's, so lines decide between close commits. */
function closestByLines(service: string, template: string, commits: string[]): string | undefined {
  const ours = gitIn(service);
  const objects = ours('rev-parse', '--path-format=absolute', '--git-path', 'objects');
  // Lets the template's clone read the service's files.
  writeFileSync(join(template, '.git/objects/info/alternates'), objects);
  const tree = ours('rev-parse', 'HEAD:./');
  const distances = commits.map((commit) => {
    const counts = gitIn(template)('diff-tree', '-r', '--numstat', '--diff-filter=M', commit, tree);
    return (counts.match(/\d+(?=\t)/g) ?? []).reduce((sum, count) => sum + Number(count), 0);
  });
  // Of equals the oldest: too old an origin can give a conflict, but too new a one loses changes.
  return commits[distances.indexOf(Math.min(...distances))];
}

/** For a service with no record: the history that both share, or else the most equal files. */
function guessCommit(service: string, template: string): string {
  const [ours, theirs] = [gitIn(service), gitIn(template)];
  if (theirs('rev-parse', '--is-shallow-repository') === 'true')
    throw new Error(
      `The template is a shallow checkout, so the service's origin cannot be found in it. Run "git fetch --unshallow" there.`,
    );
  const commits = linesOf(theirs('rev-list', '--reverse', 'HEAD'));
  const shared = linesOf(ours('rev-list', 'HEAD')).find((commit) => commits.includes(commit));
  if (shared) return shared;

  const files = new Set(linesOf(ours('ls-tree', '-r', 'HEAD')));
  const equal = commits.map(
    (commit) => linesOf(theirs('ls-tree', '-r', commit)).filter((file) => files.has(file)).length,
  );
  const most = Math.max(FEWEST_EQUAL_FILES, ...equal);
  const likeliest = closestByLines(
    service,
    template,
    commits.filter((_, index) => equal[index] === most),
  );
  if (likeliest) return likeliest;
  throw new Error('The service has nothing in common with this template. Check its address.');
}

/** `from` is the user's word, and goes before the record. */
export function findOrigin(service: string, template: string, from?: string): Origin {
  const recorded = readOrigin(service);
  if (from && !commitIn(template, from)) throw new Error(`The template has no commit "${from}".`);
  // `init` records whatever commit it runs on, which may be the team's own.
  const commit = commitIn(template, from ?? recorded?.commit) ?? guessCommit(service, template);
  if (!succeeds(template, 'merge-base', '--is-ancestor', commit, 'HEAD'))
    throw new Error(`The template's branch does not contain ${commit}, the service's origin.`);
  if (recorded) return { ...recorded, commit };

  const identity = readFileSync(join(service, 'src/api/shared/identity.ts'), 'utf8');
  const name = /\bname: '(.+?)'/.exec(identity)?.[1];
  if (!name) throw new Error('src/api/shared/identity.ts does not give the name of the service.');
  return { commit, name, sample: existsSync(join(service, 'src/domain/desk')) };
}
