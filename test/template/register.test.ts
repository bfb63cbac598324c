import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { readCommand } from '../../scripts/new-feature/command.ts';
import { templatesFor } from '../../scripts/new-feature/files/index.ts';
import { namesFor } from '../../scripts/new-feature/names.ts';
import { register } from '../../scripts/new-feature/register.ts';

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

test.each(['user', 'tenant'])(
  'the files for a %s import nothing of the template but its entries',
  (scope) => {
    const spec = readCommand([
      'invoice',
      'paid:bool:sort:unique',
      '--scope',
      scope,
    ])._unsafeUnwrap();
    const files = templatesFor(spec);
    const imported = Object.entries(files)
      .flatMap(([path, text]) =>
        [...text.matchAll(/from '(\..*)'/g)].map(([, target]) =>
          posix.join(posix.dirname(path), target),
        ),
      )
      .filter((path) => !(path in files));
    expect([...new Set(imported)].sort()).toEqual([
      'src/api/shared/index.ts',
      'src/application/shared/index.ts',
      'src/domain/shared/index.ts',
      'src/infrastructure/shared/index.ts',
      'src/platform/feature.ts',
      'test/support/explore.ts',
      'test/support/index.ts',
    ]);
  },
);

test.each([
  ['', /Begin with a name/],
  ['city:text', /Begin with a name/],
  ['parcel city', /needs a type. Type city:text/],
  ['parcel city:string', /"string" is not a type. Type city:text, or one of text, int/],
  ['parcel value:decmal', /Type value:decimal/],
  ['parcel city:text:uniq', /not a modifier. Type unique/],
  ['parcel city:text=a', /Type city:text$/],
  ['parcel value:decimal:max=5', /Only text and int take bounds. Leave out :max=5/],
  ['parcel score:int:max', /whole number from -2147483648 to 2147483647. Type max=5/],
  ['parcel city:text:min=0', /whole number from 1 to/],
  ['parcel score:int:min=1:min=2', /min twice/],
  ['parcel score:int:min=5:max=5', /Type a higher max/],
  ['parcel city:text:min=300', /max of 200 is too low/],
  ['parcel city:text:max=201:sort', /An index cannot hold so long a text/],
  ['parcel ship_on:date', /Type shipOn:date/],
  ['parcel id:int', /every feature has. Choose another name/],
  ['parcel class:text', /reserved word/],
  ['parcel constructor:text', /reserved word/],
  ['parcel xmin:int', /reserved column/],
  ['parcel total:int:filter', /leave out :filter/],
  ['parcel city:text city:int', /given twice/],
  ['parcel stage:enum', /Type stage:enum=held,in_transit/],
  ["parcel stage:enum=it's", /Type stage:enum=/],
  ['parcel stage:enum=a,A', /a word twice/],
  ['parcel depot:ref', /Generate it first: npm run new:feature -- depot --scope user/],
  ['parcel depotId:ref', /Type depot:ref/],
  ['parcel --scope org', /Type --scope user, tenant or shared/],
  ['parcel --scopes tenant', /only option is --scope/],
  ['parcel tenant', /Type --scope tenant/],
  ['../x', /not a valid name/],
  ['invoices', /singular/],
  ['notice', /folder src\/domain\/notices/],
  ['caller', /in the API/],
])('the command "%s" is refused, with what to type', (command, message) => {
  expect(readCommand(command.split(' ').filter(Boolean))._unsafeUnwrapErr()).toMatch(message);
});
