import { execFileSync } from 'node:child_process';
import { expect } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';

export function cloneOf(source, ...options) {
  const folder = scratchFolder();
  execFileSync('git', ['clone', '--quiet', ...options, `file://${source}`, folder]);
  return folder;
}

export const change = (repository, path, from, to) => {
  expect(repository.read(path)).toContain(from);
  repository.write(path, repository.read(path).replace(from, to));
};

/** The words before a command, for a user whose global gitignore has this pattern. */
export const ignoring = (pattern) => [
  'env',
  `XDG_CONFIG_HOME=${scratchFolder({ 'git/ignore': `${pattern}\n` })}`,
];
