import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openLintRecord } from '../../../scripts/lint-record.ts';
import { scratchFolder } from '../../support/scratch.ts';

const files = {
  'eslint.config.js': "import './scripts/rule.ts';",
  'scripts/rule.ts': '',
  'src/entity.ts': '',
  'src/use-case.ts': "import type { Entity } from './entity.ts';",
  'src/features.ts': "await import('./use-case.ts');",
  'src/platform/catalogue.ts': "import * as team from '../features.ts';",
  'test/entity.test.ts': "import '../src/entity.ts';",
};
const all = Object.keys(files);

test.for([
  ['README.md', []],
  ['test/entity.test.ts', ['test/entity.test.ts']],
  ['src/entity.ts', ['src/entity.ts', 'src/use-case.ts', 'src/features.ts']],
  ['scripts/rule.ts', all],
  ['package-lock.json', all],
  ['.cache/lint.json', all],
])('after a change to %s, what depends on it is linted again', ([changed, again]) => {
  const folder = scratchFolder(files);
  openLintRecord(folder).add(all);
  appendFileSync(join(folder, changed), '// More');
  const { hasPassed } = openLintRecord(folder);
  expect(all.filter((path) => !hasPassed(join(folder, path)))).toEqual(again);
});

test('an edit during a run does not count as linted', () => {
  const folder = scratchFolder(files);
  const record = openLintRecord(folder);
  expect(record.hasPassed('src/entity.ts')).toBe(false);
  writeFileSync(join(folder, 'src/entity.ts'), 'debugger;');
  record.add(['src/entity.ts']);
  expect(openLintRecord(folder).hasPassed('src/entity.ts')).toBe(false);
});
