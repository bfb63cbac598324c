import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const files = readdirSync('src', { recursive: true })
  .map((path) => `src/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.ts'));

/** Imports of types count too: they tie two files together for a reader. */
const imports = new Map(
  files.map((file) => [
    file,
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName)),
  ]),
);

function circlesIn(graph) {
  const [circles, cleared] = [[], new Set()];
  function visit(file, trail) {
    if (trail.includes(file))
      return circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (cleared.has(file)) return;
    for (const next of graph.get(file) ?? []) visit(next, [...trail, file]);
    cleared.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

test('no file imports itself, however far round', () => {
  expect(circlesIn(imports)).toEqual([]);
  const planted = new Map([...imports, ['src/domain/shared/id.ts', ['src/main.ts']]]);
  expect(circlesIn(planted)).not.toEqual([]);
});

const isBuiltIn = (file) => /\/(notices|webhooks)[/.]/.test(file);

test('only the lists name notices and webhooks, and those use only what any feature may', () => {
  const isPlatform = (file) => /\/(shared|platform)\/|^src\/(app|main)\.ts/.test(file);
  const naming = files.filter(
    (file) => isPlatform(file) && !isBuiltIn(file) && imports.get(file).some(isBuiltIn),
  );
  expect(naming.sort()).toEqual([
    'src/application/shared/platform.ts',
    'src/infrastructure/platform/tables.ts',
    'src/platform/built-in.ts',
  ]);

  const used = files.filter(isBuiltIn).flatMap((file) => imports.get(file));
  expect([...new Set(used)].filter((file) => file.includes('/platform/'))).toEqual([
    'src/platform/feature.ts',
  ]);
});
