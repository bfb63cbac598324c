import { execFileSync, spawnSync } from 'node:child_process';

export type Git = (...args: string[]) => string;

// The temporary commits need an author, and must not depend on anyone's hooks or signing key.
const settings = [
  'user.name=upgrade',
  'user.email=upgrade@localhost',
  'commit.gpgsign=false',
  'core.hooksPath=no-hooks',
  'merge.directoryRenames=false',
  'merge.renameLimit=0',
  'rerere.enabled=false',
].flatMap((setting) => ['-c', setting]);

/** Gives git's output. Throws, with what it printed, if it fails. */
export const gitIn =
  (cwd: string, input?: string): Git =>
  (...args) =>
    execFileSync('git', [...settings, ...args], {
      cwd,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    }).trimEnd();

export const succeeds = (cwd: string, ...args: string[]): boolean =>
  spawnSync('git', [...settings, ...args], { cwd, stdio: 'ignore' }).status === 0;

export const linesOf = (text: string): string[] => text.split('\n').filter(Boolean);
