import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scripts } from '../../../package.json';
import { statusOf } from '../../../src/api/platform/wire/wire.ts';
import { traceVariables } from '../../../src/infrastructure/settings/tracing.ts';
import { variables } from '../../../src/infrastructure/settings/variables.ts';
import { webhookSettings } from '../../../src/infrastructure/webhooks/settings.ts'; // webhooks
import { publicNames } from './public-names.ts';

const read = (path) => readFileSync(path, 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'src/README.md',
  'examples/orders/README.md', // examples
  ...readdirSync('docs', { recursive: true }).map((path) => join('docs', path)),
].filter((path) => path.endsWith('.md'));
const records = readdirSync('docs/adr').filter((name) => /^\d/.test(name));

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(target) || !anchor) return existsSync(target);
  return found(read(target), /^#+ (.*)$/gm).some(
    (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-') === anchor,
  );
}

test.each(pages)('%s cites only links, paths and commands that exist', (page) => {
  const prose = read(page).replace(/```.*?```/gs, '');
  expect({
    links: found(prose, /\]\((?!https?:)(.*?)\)/g).filter((link) => !leadsSomewhere(page, link)),
    paths: found(
      prose,
      /`((?:src|test|scripts|docs|examples|drizzle|bench|web|\.ci)\/[\w./-]*)`/g,
    ).filter((path) => !existsSync(path)),
    commands: found(read(page), /npm run (\w[\w:-]*)/g).filter((name) => !(name in scripts)),
  }).toEqual({ links: [], paths: [], commands: [] });
});

test.each(records)('%s is in the index, has every section, and names its check', (name) => {
  const text = read(`docs/adr/${name}`);
  expect(read('docs/adr/README.md')).toContain(`[${found(text, /^# (.*)$/gm)[0]}](${name})`);
  expect(found(text, /^## (.*)$/gm)).toEqual([
    'Context',
    'Options',
    'Decision',
    'Costs',
    'Decide again when',
    'Enforced by',
  ]);
  expect(text.split('## Enforced by')[1]).toMatch(/`(test\/|npm )/);
});

test('every setting is documented', () => {
  const documented = read('docs/operations.md');
  expect(
    Object.keys({
      ...variables.shape,
      ...traceVariables.shape,
      ...webhookSettings.shape, // webhooks
    }).filter((name) => !documented.includes(`\`${name}`)),
  ).toEqual([]);
});

test('every category is documented with its status', () => {
  const rows = read('docs/use-cases.md').matchAll(/^\| `(\w+)` +\| (\d{3}) /gm);
  expect(Object.fromEntries([...rows].map(([, name, status]) => [name, +status]))).toEqual(
    statusOf,
  );
});

/** The names in the first column of the tables under a heading, in rows with something in `column`. */
function entriesUnder(heading, column = 0) {
  const sections = read('docs/reference.md').split(/^#+ /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`)) ?? '';
  return found(section, /^\|(.*)\|$/gm)
    .map((row) => row.split('|'))
    .filter((cells) => cells[column].trim())
    .flatMap(([first]) => found(first, /`(\w+)[^`]*`/g));
}

test('the reference has an entry for every public name, and for nothing else', () => {
  const { exportsOf, optionsOf, membersOf } = publicNames();
  const sections = [
    ['Features', exportsOf('feature').filter((name) => /^[a-z]/.test(name))],
    ['Domain', exportsOf('domain')],
    ['Application', exportsOf('application')],
    ['Infrastructure', exportsOf('infrastructure')],
    ['API', exportsOf('api')],
    ['Tests', exportsOf('tests')],
    ['Options of `feature`', optionsOf('feature', 'feature')],
    ['Options of `endpoint`', optionsOf('api', 'endpoint')],
    ['Options of `job`', optionsOf('application', 'job')],
    ['Methods of an Outcome', membersOf('domain', 'Outcome')],
    ['Contexts', membersOf('application', 'Context'), 1],
    ['Contexts', membersOf('application', 'LookupContext'), 2],
    ['Contexts', membersOf('application', 'JobContext'), 3],
  ];
  for (const [heading, names, column] of sections)
    expect.soft(entriesUnder(heading, column).sort(), heading).toEqual(names.sort());
});
