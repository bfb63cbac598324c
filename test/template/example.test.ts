import { expect, test } from 'vitest';
import { cloneProject } from './clone.ts';

test('the orders example fits a clone without the sample, and changes no file of the platform', async () => {
  const clone = cloneProject();
  await clone.script('init', 'shop', '--remove-sample');
  clone.commit();
  await clone.script('example', 'orders');

  const changed = clone
    .git('ls-files', '--modified', '--others', '--exclude-standard')
    .trim()
    .split('\n');
  const isGenerated = (path) =>
    /^(docs\/api\/|docs\/errors\.md|src\/client\/generated\/)/.test(path);
  expect(changed.filter((path) => !/\/orders[/.]/.test(path) && !isGenerated(path))).toEqual([
    'src/features.ts',
    'test/test.env',
  ]);
  expect(changed).toContain('docs/api/openapi.v2.json');

  await clone.succeeds('npx', 'tsc', '--build', 'src');
  expect(await clone.script('test', '/orders/', 'generated', 'any-input')).toMatch(
    /Test Files {2}6 passed/,
  );
  expect(await clone.script('test:platform', 'imports', 'api/versions')).toMatch(
    /Test Files {2}2 passed/,
  );
  await clone.refuses('example', ['orders'], /already taken/);
  await clone.refuses('example', ['../src'], /Usage/);
});
