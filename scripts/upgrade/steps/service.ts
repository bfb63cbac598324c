// All that touches the service's own repository. The service may be any folder of it.
import { gitIn, succeeds } from './git.ts';
import type { Conflicts } from './merge.ts';
import { readJson } from './sides.ts';

const rootOf = (service: string): string => gitIn(service)('rev-parse', '--show-toplevel');
/** The path from the root, with a slash at its end. Empty for the root itself. */
const prefixOf = (service: string): string => gitIn(service)('rev-parse', '--show-prefix');

export function checkService(service: string): void {
  if (!succeeds(service, 'cat-file', '-e', 'HEAD:./src/features.ts'))
    throw new Error(`${service} is not a service that is committed to a git repository.`);
  const status = (...args: string[]): string => gitIn(service)('status', '--porcelain', ...args);
  // The way to undo an upgrade is "git reset --hard", which reaches the whole repository.
  if (status('--untracked-files=normal', '.') || status('--untracked-files=no'))
    throw new Error('The repository has uncommitted changes. Commit or stash them first.');
  if ((readJson(service, 'package.json').config as { template?: true } | undefined)?.template)
    throw new Error(`${service} is the template. Upgrade a service that "init" has made.`);
}

/** The copy has the service at its root. */
export function copyService(service: string, copy: string): void {
  gitIn(rootOf(service))('clone', '--quiet', '--no-checkout', '.', copy);
  gitIn(copy)('read-tree', '--reset', '-u', `HEAD:${prefixOf(service)}`);
}

/** The repository's latest tree, with the result in the place of the service. */
function wholeTree(service: string, result: string): string {
  const [git, prefix] = [gitIn(result), prefixOf(service)];
  const merged = git('write-tree');
  if (!prefix) return merged;
  git('read-tree', gitIn(service)('rev-parse', 'HEAD'));
  git('--literal-pathspecs', 'rm', '-r', '--cached', '--force', '--quiet', '--', prefix);
  git('read-tree', `--prefix=${prefix}`, merged);
  return git('write-tree');
}

/** The one step that changes the service. Git checks first that it can make all of it. */
export function takeOver(service: string, result: string, conflicts: Conflicts): void {
  const [git, root, prefix] = [gitIn(result), rootOf(service), prefixOf(service)];
  git('add', '--all');
  git('commit', '--quiet', '--allow-empty', '--message=Result');
  // Its parents bring along the versions of each conflict.
  const whole = git('commit-tree', wholeTree(service, result), '-p', 'HEAD', '-m', 'Repository');
  git('update-ref', 'HEAD', whole);
  gitIn(root)('fetch', '--quiet', '--no-tags', '--no-recurse-submodules', result, 'HEAD');
  gitIn(root)('read-tree', '-m', '-u', 'HEAD', 'FETCH_HEAD');

  const stages = conflicts.stages.replace(/\d+ \w+ \d\t/g, (entry) => entry + prefix);
  // Mode 0 takes a path's merged entry out, to make room for its versions.
  const removals = stages.replace(/\d+ (\w+) \d\t/g, '0 $1\t');
  if (stages) gitIn(root, removals + stages)('update-index', '-z', '--index-info');
}
