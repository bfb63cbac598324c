import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from './scratch.ts';

/** The build uses 7. The lint uses 6, and so may an editor. */
const compilers = { 7: '@typescript/native', 6: 'typescript' };

/** Type-checks a copy of these layers with the files added. `errorsIn` gives each file's errors. */
export function compile(files, layers, version = 7) {
  const folder = scratchFolder(
    Object.fromEntries(Object.entries(files).map(([name, code]) => [`src/${name}.ts`, code])),
  );
  for (const path of ['src', 'tsconfig.base.json', 'package.json'])
    cpSync(path, join(folder, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const tsc = [
    resolve('node_modules', compilers[version], 'bin/tsc'),
    '--build',
    ...layers.map((layer) => `src/${layer}`),
  ];
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' });
  const errors = stdout.split(/\n(?=\S)/);
  return {
    errorsIn: (name) => errors.filter((error) => error.startsWith(`src/${name}.ts`)),
    litter: readdirSync(join(folder, 'src'), { recursive: true }).filter((path) =>
      /\.(js|d\.ts)$/.test(path),
    ),
  };
}
