import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFeatures } from '../../scripts/upgrade/steps/add-parts.ts';
import { readText } from '../../scripts/upgrade/steps/sides.ts';
import { scratchFolder } from '../support/scratch.ts';
import { cloneProject, repositoryIn } from './clone.ts';
import { change, cloneOf } from './upgrading.ts';

const FEATURES = 'src/features.ts';

test('parts come back only when asked for, and then the service is as if it had always had them', async () => {
  const template = cloneProject();
  const service = repositoryIn(cloneOf(template.folder));
  await service.script('init', 'acme', '--remove-sample', '--minimal');
  service.commit();
  const without = () => JSON.parse(service.read('.template.json')).without;

  for (const path of ['src/features/notices.ts', 'src/application/shared/page.ts'])
    change(template, path, '\nexport', '\n// Changed\nexport');
  template.commit();
  await service.script('upgrade', template.folder, '--no-generate');
  expect(service.git('diff', '--name-only', 'HEAD')).toBe(
    '.template.json\nsrc/application/shared/page.ts\n',
  );
  expect(without()).toEqual(['notices', 'webhooks', 'react', 'examples']);
  service.commit();

  await service.refuses(
    'upgrade',
    [template.folder, '--with', 'react,jobs'],
    /"jobs" is not a part/,
  );
  const parts = ['--with', 'webhooks,react', '--with', 'examples'];
  expect(await service.script('upgrade', ...parts, template.folder)).toContain(
    'Added webhooks, react, examples.',
  );
  expect(without()).toEqual(['notices']);
  expect(existsSync(join(service.folder, 'src/features/notices.ts'))).toBe(false);
  service.commit();
  await service.refuses('upgrade', [template.folder, '--with=react'], /has "react" already/);

  const fresh = repositoryIn(cloneOf(template.folder));
  await fresh.script('init', 'acme', '--remove-sample', '--without', 'notices');
  fresh.commit();
  service.git('fetch', '--quiet', fresh.folder);
  // The recorded commits differ, and so may the order of the manifest's keys.
  expect(service.git('diff', 'FETCH_HEAD', '--', ':!package.json', ':!.template.json')).toBe('');
  expect(JSON.parse(service.read('package.json'))).toEqual(JSON.parse(fresh.read('package.json')));
});

function listed(text) {
  const sides = {
    ours: scratchFolder({ [FEATURES]: text, '.prettierrc': '{ "singleQuote": true }' }),
    theirs: scratchFolder({ 'src/features/notices.ts': 'export const notices = {};' }),
  };
  const unlisted = listFeatures(sides, ['notices', 'react']);
  return { unlisted, text: readText(sides.ours, FEATURES) };
}

const own = `import { invoices } from './features/invoices.ts';\n`;
const added = `import { notices } from './features/notices.ts';\n`;
const platform = `import { service } from './platform/feature.ts';\n\n`;

test.each([
  ['[]', '[notices]'],
  ['[invoices]', '[notices, invoices]'],
  [
    '[\n  // Ours [all]\n  invoices, // first\n]',
    '[\n  // Ours [all]\n  notices,\n  invoices, // first\n]',
  ],
])('a part joins the list %j', (before, after) => {
  expect(listed(`${own}${platform}export default service(${before});\n`)).toEqual({
    unlisted: [],
    text: `${own}${added}${platform}export default service(${after});\n`,
  });
});

test.each([
  ['export const postgresRepositories = () => ({});\nexport default service([]);\n', []],
  ['export default service(ownList);\n', ['notices']],
])('a list that needs no entry, or has no place for one, is left alone', (text, unlisted) => {
  expect(listed(text)).toEqual({ unlisted, text });
});
