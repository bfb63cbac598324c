import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect } from 'vitest';
import { commandsIn } from '../support/commands.ts';
import { scratchFolder } from '../support/scratch.ts';

/** The working tree as a repository, for the current test. It has one commit, or the history too. */
export function cloneProject({ history = false } = {}) {
  const folder = scratchFolder();
  if (history) execFileSync('git', ['clone', '--quiet', '--no-checkout', '.', folder]);
  const files = execFileSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { encoding: 'utf8' },
  );
  for (const path of files.split('\0').filter(existsSync)) cpSync(path, join(folder, path));
  return repositoryIn(folder);
}

/** Commits what is in the folder, and lends it this project's packages. */
export function repositoryIn(folder) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
  function commit() {
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message=Step');
  }
  git('init', '--quiet');
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  commit();

  const { attempt, succeeds } = commandsIn(folder);
  return {
    folder,
    git,
    commit,
    attempt,
    succeeds,
    script: (name, ...args) => succeeds('npm', 'run', name, '--', ...args),
    read: (path) => readFileSync(join(folder, path), 'utf8'),
    write: (path, text) => writeFileSync(join(folder, path), text),

    /** The script must fail with this message, and leave every file as it was. */
    async refuses(name, args, message) {
      const before = git('status', '--porcelain');
      const { code, output } = await attempt('npm', 'run', name, '--', ...args);
      expect([code, output, git('status', '--porcelain')]).toEqual([
        1,
        expect.stringMatching(message),
        before,
      ]);
    },
  };
}
