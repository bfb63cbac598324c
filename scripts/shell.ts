import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

export function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Gives the command's output. Throws, with what it printed, if it fails. */
export const run = (command: string, ...args: string[]): string =>
  execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });

/** Runs a script in a new process, which sees the source as it is now. */
export const runNode = (...args: string[]): string => run(process.execPath, ...args);

/** On Windows, npm is no program that can be started by its name alone. */
export function npm(...args: string[]): string {
  const cli = process.env.npm_execpath;
  return cli ? runNode(cli, ...args) : run('npm', ...args);
}

export function format(paths: readonly string[]): void {
  runNode('node_modules/prettier/bin/prettier.cjs', '--write', '--ignore-unknown', ...paths);
}

export function edit(path: string, change: (text: string) => string): void {
  const before = readFileSync(path, 'utf8');
  const after = change(before);
  if (after !== before) writeFileSync(path, after);
}
