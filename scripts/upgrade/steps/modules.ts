import { existsSync, readFileSync, symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

interface Lock {
  readonly packages: Record<string, { version?: string } & Record<string, unknown>>;
}

const read = (path: string): unknown => JSON.parse(readFileSync(path, 'utf8'));

/** Lends the folder a node_modules for the time of some work. */
export function withModules<T>(folder: string, modules: string, work: () => T): T {
  const link = join(folder, 'node_modules');
  symlinkSync(modules, link, 'junction');
  try {
    return work();
  } finally {
    unlinkSync(link);
  }
}

/** Whether this node_modules has each direct dependency of the folder, in the locked version. */
export function fits(modules: string, folder: string): boolean {
  const { packages } = read(join(folder, 'package-lock.json')) as Lock;
  const { dependencies = {}, devDependencies = {} } = packages[''] ?? {};
  return Object.keys({ ...(dependencies as object), ...(devDependencies as object) }).every(
    (name) => {
      const manifest = join(modules, name, 'package.json');
      const installed = existsSync(manifest) && (read(manifest) as { version: string }).version;
      return installed === packages[`node_modules/${name}`]?.version;
    },
  );
}
