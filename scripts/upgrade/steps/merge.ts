import { join } from 'node:path';
import { gitIn, linesOf, succeeds } from './git.ts';
import type { Sides } from './sides.ts';

export interface Conflicts {
  readonly paths: string[];
  /** The versions of each, in the form that git's index takes. */
  readonly stages: string;
}

/** Gives both sides the base as their parent, and lets git merge them in `ours`. */
export function merge({ base, ours, theirs }: Sides): Conflicts {
  const git = gitIn(ours);
  function commit(folder: string, ...parents: string[]): string {
    git('read-tree', '--empty');
    gitIn(folder)(`--git-dir=${join(ours, '.git')}`, '--work-tree=.', 'add', '--all');
    return git('commit-tree', git('write-tree'), '-m', 'Upgrade', ...parents);
  }
  git('add', '--all');
  const own = git('write-tree');
  const parent = ['-p', commit(base)];
  git('update-ref', 'refs/tags/template', commit(theirs, ...parent));
  git('reset', '--quiet', '--hard', git('commit-tree', own, '-m', 'Service', ...parent));

  const isClean = succeeds(ours, 'merge', '--no-commit', '--no-ff', 'template');
  const paths = linesOf(git('diff', '--name-only', '--diff-filter=U'));
  if (!isClean && paths.length === 0) throw new Error('Git could not merge the two.');
  return { paths, stages: git('ls-files', '--unmerged', '-z') };
}
