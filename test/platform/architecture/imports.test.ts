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
const isTemplates = (file) =>
  /\/(shared|platform)\/|^src\/(app|main)\.ts|^src\/infrastructure\/(memory|postgres|settings|telemetry)\//.test(
    file,
  );

test('the platform names notices and webhooks only for their tables and for released services', () => {
  const naming = files.filter((file) => isTemplates(file) && imports.get(file).some(isBuiltIn));
  const allowed = [
    'src/application/shared/platform.ts',
    'src/infrastructure/platform/tables.ts',
    'src/platform/released-lists.ts',
  ];
  expect(naming.filter((file) => !allowed.includes(file))).toEqual([]);
});

// template:start
// In a service, a team may have added to these features, with the paths of an earlier release.
test("the template's features import nothing of the platform but the entries", () => {
  const ours = files.filter((file) => isBuiltIn(file) || /\/desk[/.]/.test(file));
  const isEntry = (file) => /shared\/index\.ts$|^src\/platform\/feature\.ts$/.test(file);
  const used = ours.flatMap((file) => imports.get(file));
  expect(used.filter((file) => isTemplates(file) && !isEntry(file))).toEqual([]);
});

// template:end
test('what features import needs the platform only where it hands a feature over to it', () => {
  const reaching = files.filter(
    (file) =>
      file.includes('/shared/') && imports.get(file).some((one) => one.includes('/platform/')),
  );
  expect(reaching.sort()).toEqual([
    'src/api/shared/endpoint.ts',
    'src/api/shared/services.ts',
    'src/application/shared/platform.ts',
  ]);
});
