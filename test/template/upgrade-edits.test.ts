import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { merge } from '../../scripts/upgrade/steps/merge.ts';
import { prepareSides } from '../../scripts/upgrade/steps/prepare-sides.ts';
import { readText } from '../../scripts/upgrade/steps/sides.ts';
import { scratchFolder } from '../support/scratch.ts';

function sideOf(files) {
  const cwd = scratchFolder(files);
  execFileSync('git', ['init', '--quiet'], { cwd });
  execFileSync('git', ['add', '--force', '.'], { cwd });
  return cwd;
}

const OLD = 'src/api/limits.ts';
const sizes = `export const MAX_BODY_BYTES = 1024;
export const MAX_HEADER_BYTES = 16;
`;
const check = `export function checkLength(request) {
  const length = request.header('content-length');
  return length > MAX_BODY_BYTES ? overLimit() : undefined;
}
`;
const imports = `import { overLimit } from './errors.ts';\n`;
const released = `${imports}\n${sizes}\n${check}`;
const other = (word) =>
  Array.from({ length: 20 }, (_, index) => `export const ${word}${index} = ${index};\n`).join('');

/** The team replaces some texts in the released file, and the template goes on to have `latest`. */
function upgraded(replacements, latest, { base = {}, ours = {} } = {}) {
  const edited = replacements.reduce((text, [from, to]) => text.replace(from, to), released);
  const sides = {
    base: sideOf({ [OLD]: released, ...base }),
    ours: sideOf({ [OLD]: edited, ...base, ...ours }),
    theirs: sideOf({ ...base, ...latest }),
  };
  const moves = prepareSides(sides, sides.ours);
  return {
    moves,
    conflicts: merge(sides).paths,
    read: (path) => readText(sides.ours, path),
    has: (path) => existsSync(join(sides.ours, path)),
  };
}

const raised = ['= 1024', '= 4096'];
const logged = [
  [imports, `${imports}import { log } from './log.ts';\n`],
  ['  return length', '  log(length);\n  return length'],
];

test.each([
  ['renamed', { 'src/http/limits.ts': released }],
  ['renamed and rewritten', { 'src/http/limits.ts': other('a') + sizes + other('b') }],
  ['split', { 'src/http/limits.ts': sizes, [OLD]: `${imports}\n${check}` }],
  [
    'kept to pass its names on',
    { 'src/http/limits.ts': released, [OLD]: `export * from '../http/limits.ts';\n` },
  ],
])('an edit moves with the code of a file that was %s', (_, latest) => {
  const { conflicts, moves, read } = upgraded([raised], latest);
  expect(conflicts).toEqual([]);
  expect(read('src/http/limits.ts')).toBe(latest['src/http/limits.ts'].replace(...raised));
  expect(read(OLD)).toBe(latest[OLD]);
  expect(moves).toEqual([{ from: OLD, to: 'src/http/limits.ts', isCarried: true }]);
});

test('each edit goes to its own half, with the imports that it needs and the new indent', () => {
  const nested = `import { overLimit } from '../../api/errors.ts';
export const checks = {
${check.replace('export function ', '').replace(/^(?=.)/gm, '  ')}};
`;
  const latest = { 'src/http/sizes.ts': sizes, 'src/http/input/check.ts': nested };
  const { conflicts, read, has } = upgraded([raised, ...logged], latest);
  expect([conflicts, has(OLD)]).toEqual([[], false]);
  expect(read('src/http/sizes.ts')).toBe(sizes.replace(...raised));
  expect(read('src/http/input/check.ts')).toBe(
    nested
      .replace('export const', `import { log } from '../../api/log.ts';\nexport const`)
      .replace('    return length', '    log(length);\n    return length'),
  );
});

test('an import that both have added is there once', () => {
  const latest = released.replace(imports, `import { log, overLimit } from './index.ts';\n`);
  const { conflicts, read } = upgraded(logged, { [OLD]: latest });
  expect([conflicts, read(OLD)]).toEqual([[], latest.replace(...logged[1])]);
});

test("an edit moves into a file that has the team's edits too", () => {
  const path = 'src/api/server.ts';
  const own = other('a').replace('a0 = 0', 'a0 = 7');
  const { conflicts, read } = upgraded(
    [raised],
    { [path]: other('a') + sizes },
    { base: { [path]: other('a') }, ours: { [path]: own } },
  );
  expect([conflicts, read(path)]).toEqual([[], own + sizes.replace(...raised)]);
});

const rewritten = 'export const MAX_BODY_BYTES = kibibytes(1);\n';

test.each([
  ['is gone', {}],
  ['passes the name on', { [OLD]: `export { MAX_BODY_BYTES } from '../http/sizes.ts';\n` }],
  ['keeps other code', { [OLD]: `${imports}\n${check}` }],
])('an edit of rewritten lines is a conflict in the new file, when the old one %s', (_, old) => {
  const path = 'src/http/sizes.ts';
  const { conflicts, read } = upgraded([raised], {
    [path]: `${other('a')}${rewritten}export const MAX_HEADER_BYTES = kibibytes(16);\n`,
    'src/http/other.ts': other('b'),
    ...old,
  });
  expect([conflicts, read(OLD)]).toEqual([[path], old[OLD]]);
  expect(read(path)).toMatch(
    /<<<<<<< .*\nYou made this edit in src\/api\/limits.ts[^]*\n-.* = 1024;\n\+.* = 4096;\n[^]*>>>>>>> .*\n.*kibibytes\(1\)/,
  );
});

test('an edit is not carried on a guess, when its lines are now in two files', () => {
  const { conflicts, moves } = upgraded([raised], { 'src/a.ts': released, 'src/b.ts': released });
  expect(conflicts).toEqual(['src/a.ts']);
  expect(moves).toEqual([{ from: OLD, to: 'src/a.ts', isCarried: false }]);
});

test('an edit of code that is gone leaves no code behind', () => {
  const { conflicts, read } = upgraded([raised], { 'src/other.ts': 'run();\n' });
  expect(conflicts).toEqual([OLD]);
  expect(read(OLD)).toMatch(/^You made this edit[^]*delete it[^]*\n\+.* = 4096;/);
});

test('lines that both changed in place are an ordinary conflict', () => {
  const { conflicts, read } = upgraded([raised], { [OLD]: released.replace('1024', '2048') });
  expect(conflicts).toEqual([OLD]);
  expect(read(OLD)).toMatch(/<<<<<<< .*\n.* = 4096;\n=======\n.* = 2048;\n>>>>>>> /);
});

test('a file that git ignores in the service takes the change, unless the team has edited it', () => {
  const withIgnored = (text) => {
    const sides = {
      base: sideOf({ '.npmrc': 'old\n' }),
      ours: sideOf({ 'own.ts': '' }),
      theirs: sideOf({ '.npmrc': 'new\n' }),
    };
    prepareSides(sides, scratchFolder({ '.npmrc': text }));
    return [merge(sides).paths, readText(sides.ours, '.npmrc')];
  };
  expect(withIgnored('old\n')).toEqual([[], 'new\n']);
  expect(() => withIgnored('secret\n')).toThrow(/changed .npmrc, and git ignores your version/);
});
