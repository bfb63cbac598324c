import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { namesFor } from '../../scripts/new-feature/names.ts';
import { register } from '../../scripts/new-feature/register.ts';

const TEMPLATES = 'scripts/new-feature/templates';

async function adding(file, ...names) {
  for (const name of names)
    file = await format(register(file, namesFor(name)), {
      parser: 'typescript',
      singleQuote: true,
      printWidth: 100,
    });
  return file;
}
const listIn = (file) => /service\(\[([^\]]*)/.exec(file.replace(/\/\/.*/g, ''))[1].match(/\w+/g);
const linesNewIn = (after, before) =>
  after.split('\n').filter((line) => !before.split('\n').includes(line));

test("a new feature adds two lines to src/features.ts, after the team's others", async () => {
  const before = readFileSync('src/features.ts', 'utf8');
  expect(linesNewIn(await adding(before, 'invoice'), before)).toEqual([
    "import { invoices } from './features/invoices.ts';",
    '  invoices,',
  ]);
  expect(listIn(await adding(before, 'zone', 'argument'))).toEqual([
    'desk',
    'zones',
    'argumentsFeature',
    'notices',
    'webhooks',
  ]);
});

test.each(['', '\n  // None yet.\n', 'rooms', 'rooms, notices', '\n  rooms, // Ours\n'])(
  'it joins the list [%s]',
  async (list) => {
    const before = `import { service } from './platform/feature.ts';\nexport default service([${list}]);`;
    const expected = ['rooms', 'invoices', 'notices'].filter((name) =>
      `${list}invoices`.includes(name),
    );
    expect(listIn(await adding(before, 'invoice'))).toEqual(expected);
  },
);

test.each(['2441d47', '6607ac4'])(
  'the lists of %s stay, and get a list beside them',
  async (commit) => {
    const before = execFileSync('git', ['show', `${commit}:src/features.ts`], { encoding: 'utf8' });
    const after = await adding(before, 'invoice', 'route');
    expect(linesNewIn(before, after)).toEqual([]);
    expect(listIn(after)).toEqual(['invoices', 'routesFeature']);
  },
);

test('the generated files import nothing of the template but its entries', () => {
  const imported = readdirSync(TEMPLATES, { recursive: true })
    .filter((path) => path.endsWith('.txt'))
    .flatMap((path) =>
      [...readFileSync(`${TEMPLATES}/${path}`, 'utf8').matchAll(/from '(\..*)'/g)].map(
        ([, target]) => posix.join(posix.dirname(path), target),
      ),
    );
  expect([...new Set(imported)].filter((path) => !path.includes('__')).sort()).toEqual([
    'src/api/shared/index.ts',
    'src/application/shared/index.ts',
    'src/domain/shared/index.ts',
    'src/infrastructure/shared/index.ts',
    'src/platform/feature.ts',
    'test/support/explore.ts',
    'test/support/index.ts',
  ]);
});
