import { join, resolve } from 'node:path';
import { npm, runNode } from '../../shell.ts';
import { fits, withModules } from './modules.ts';

const QUIETLY = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];

/** Runs the commands of `work` in another folder. */
function inFolder<T>(folder: string, work: () => T): T {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return work();
  } finally {
    process.chdir(before);
  }
}

/** Brings the lock file and the API's documents up to date, and leaves the service's packages alone. */
export function regenerate(result: string, service: string): void {
  const installed = [join(service, 'node_modules'), resolve('node_modules')];
  const generate = (): string => runNode('scripts/write-api-docs.ts');
  inFolder(result, () => {
    npm('install', '--package-lock-only', ...QUIETLY);
    const fitting = installed.find((modules) => fits(modules, result));
    if (fitting) return withModules(result, fitting, generate);
    npm('ci', ...QUIETLY);
    return generate();
  });
}
