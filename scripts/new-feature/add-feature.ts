import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { edit, format, refuse, runNode } from '../shell.ts';
import type { Names } from './names.ts';
import { register } from './register.ts';

const FEATURES = 'src/features.ts';
// A feature's other files are in folders of its own.
const SHARED_FOLDER = 'src/features';

interface Addition {
  readonly names: Names;
  readonly paths: readonly string[];
  readonly write: () => void;
}

/** Writes a feature's files, registers it and regenerates the API's documents: all, or nothing. */
export function addFeature({ names, paths, write }: Addition): void {
  const featuresBefore = readFileSync(FEATURES);
  try {
    write();
    edit(FEATURES, (file) => register(file, names));
    format([FEATURES, ...paths]);
    runNode('scripts/write-api-docs.ts');
  } catch (thrown) {
    writeFileSync(FEATURES, featuresBefore);
    for (const path of paths)
      rmSync(dirname(path) === SHARED_FOLDER ? path : dirname(path), {
        recursive: true,
        force: true,
      });
    refuse(`Nothing was changed, because a step failed.\n${String(thrown)}`);
  }
}
