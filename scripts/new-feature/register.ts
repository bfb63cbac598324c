import { fillIn, type Names } from './names.ts';

/** Each addition goes right after its anchor in src/features.ts. */
const additions: [anchor: RegExp, addition: string][] = [
  [
    /^(?=import .*\/api\/platform\/)/m,
    `import { __thing__Routes } from './api/__things-path__/routes.ts';\n`,
  ],
  [
    /^(?=import .*\/infrastructure\/memory\/)/m,
    `import { memory__Things__ } from './infrastructure/__things-path__/memory-__things-path__.ts';\n` +
      `import { postgres__Things__ } from './infrastructure/__things-path__/postgres-__things-path__.ts';\n`,
  ],
  [/const postgresRepositories = .*?=> \(\{/s, '\n__things__: postgres__Things__(session),'],
  [/const memoryRepositories = .*?=> \(\{/s, '\n__things__: memory__Things__(session),'],
  [/const migrationSets = \[[^\]]*'/, `, '__things-path__'`],
  [/const routes: .*? = \[/, '...__thing__Routes, '],
];

export function register(features: string, names: Names): string {
  return additions.reduce((text, [anchor, addition]) => {
    if (!anchor.test(text))
      throw new Error(`src/features.ts has no place that matches ${String(anchor)}`);
    return text.replace(anchor, (found) => found + fillIn(addition, names));
  }, features);
}
