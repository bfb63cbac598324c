import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

// ESLint's own cache looks at a file's text alone, but a rule that uses types also depends on what
// the file imports. So a file is passed over only if all of that is as it was when it last passed.

const RECORD = '.cache/lint.json';
const SETTINGS = ['eslint.config.js', 'tsconfig.base.json', 'package-lock.json'];
/** The platform imports the team's features through it, and no rule there depends on them. */
const NOT_FOLLOWED = join('src', 'features.ts');
const IMPORT = /(?:from |import ?\(?)'(\.[^']*)'/g;

export interface LintRecord {
  readonly hasPassed: (path: string) => boolean;
  readonly add: (paths: readonly string[]) => void;
}

export function openLintRecord(root = '.'): LintRecord {
  const record = join(root, RECORD);
  const passed = readRecord(record);
  const files = new Map<string, { digest: string; imports: string[] }>();

  /** Each file is read once, so an edit during the run does not count as linted. */
  function read(path: string): { digest: string; imports: string[] } {
    const known = files.get(path);
    if (known) return known;
    const isFile = statSync(join(root, path), { throwIfNoEntry: false })?.isFile();
    const text = isFile ? readFileSync(join(root, path), 'utf8') : '';
    // No rule for tests uses types.
    const found = /^test\b/.test(path) ? [] : [...text.matchAll(IMPORT)];
    const imports = found.map(([, target = '']) => join(dirname(path), target));
    const file = { digest: hash('sha256', text), imports };
    files.set(path, file);
    return file;
  }

  function fingerprintOf(path: string): string {
    const reached = new Set([path, ...SETTINGS]);
    for (const one of reached)
      for (const target of read(one).imports) if (target !== NOT_FOLLOWED) reached.add(target);
    return hash('sha256', [...reached].map((one) => read(one).digest).join(), 'base64url');
  }
  const nameOf = (path: string): string => relative(root, resolve(root, path));

  return {
    hasPassed: (path) => fingerprintOf(nameOf(path)) === passed[nameOf(path)],
    add(paths) {
      for (const name of paths.map(nameOf)) passed[name] = fingerprintOf(name);
      mkdirSync(dirname(record), { recursive: true });
      writeFileSync(record, JSON.stringify(passed));
    },
  };
}

function readRecord(path: string): Record<string, string> {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Record<string, string>;
  } catch {
    return {}; // There is none yet, or a run was cut off as it wrote.
  }
}
