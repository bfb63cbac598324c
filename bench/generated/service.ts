import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { edit, run } from '../../scripts/shell.ts';

// What a team gets from `init --minimal` and `new:feature`, with no edit.

const FOLDER = resolve('.cache/generated');

const FEATURES = [
  'depot city:text:unique',
  'parcel depot:ref:filter weightGrams:int:sort value:decimal fragile:bool:filter shipOn:date:optional:sort label:text',
];

interface Programs {
  readonly generated: { readonly path: string };
  /** The same with no `serializable`. Its edits still lock their rows. */
  readonly withRowLocks: { readonly path: string };
}

function build(): Programs {
  const inside = (command: string, ...args: string[]): void =>
    void execFileSync(command, args, { cwd: FOLDER, stdio: 'pipe' });
  rmSync(FOLDER, { recursive: true, force: true });
  const files = run('git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const path of files.split('\0').filter(existsSync)) cpSync(path, join(FOLDER, path));
  symlinkSync(resolve('node_modules'), join(FOLDER, 'node_modules'));
  inside('git', 'init');
  inside('git', 'add', '--all');
  inside(
    'git',
    '-c',
    'user.name=Bench',
    '-c',
    'user.email=bench@example.com',
    'commit',
    '-m',
    'Start',
  );

  inside('node', 'scripts/init/main.ts', 'parcels', '--remove-sample', '--minimal');
  for (const feature of FEATURES)
    inside('node', 'scripts/new-feature/main.ts', ...feature.split(' '), '--scope', 'tenant');
  inside('npx', 'tsc', '--build', 'src');

  cpSync(join(FOLDER, 'dist'), join(FOLDER, 'locking'), { recursive: true });
  edit(join(FOLDER, 'locking/features/parcels.js'), (text) => {
    if (!text.includes('serializable: true')) throw new Error('The feature is not serializable');
    return text.replace('serializable: true', 'serializable: false');
  });
  return {
    generated: { path: join(FOLDER, 'dist/main.js') },
    withRowLocks: { path: join(FOLDER, 'locking/main.js') },
  };
}

let programs: Programs | undefined;

export const generatedService = (): Programs => (programs ??= build());
