import { expect, test } from 'vitest';
import { cloneProject } from './clone.ts';
import { blocksOf, follow } from './follow.ts';

test('a clone takes a name, loses the sample, gains a feature and a column, and passes every check', async () => {
  const clone = cloneProject();
  await clone.script('init', 'acme-billing', '--remove-sample');
  const mentions = async (...words) => (await clone.attempt('git', 'grep', '-il', ...words)).output;
  expect(await mentions('ticket')).toBe('');
  expect(await mentions('caveat')).toBe('NOTICE\n');
  expect(JSON.parse(clone.read('package.json'))).toMatchObject({
    name: 'acme-billing',
    bin: { 'acme-billing': 'dist/main.js' },
    license: 'UNLICENSED',
    private: true,
  });
  expect(await mentions('-w', 'MIT', '--', ':!package-lock.json')).toBe('NOTICE\n');
  expect(await mentions('-E', 'test[:/]template|npm run init')).toBe('');
  expect(clone.read('README.md')).toMatch(/^# Acme Billing\n\nThe Acme Billing service/);
  expect(JSON.parse(clone.read('.template.json'))).toEqual({
    commit: clone.git('rev-parse', 'HEAD').trim(),
    name: 'acme-billing',
    sample: false,
  });
  clone.git('commit', '--all', '--quiet', '--message=Start');
  expect(clone.git('status', '--porcelain')).toBe('');

  await clone.script('new:feature', 'invoice');
  expect(clone.read('src/client/generated/operations.ts')).toContain('/api/v1/invoices');
  for (const { path, code } of blocksOf(clone.read('docs/recipes/a-unique-field.md')))
    for (const line of code.split('\n').filter((text) => !text.includes('…')))
      expect(clone.read(path)).toContain(line.trim());
  follow(clone, 'docs/recipes/a-column.md');
  await clone.script('db:generate', 'invoices', '--name', 'add_paid');
  await clone.script('openapi');

  for (const check of ['format:check', 'typecheck', 'lint', 'knip']) await clone.script(check);
  // To keep CI short: the new feature's tests, and those that look at whatever features there are.
  await clone.script(
    'test',
    'invoices',
    'generated',
    'docs',
    'any-input',
    'openapi',
    'registry',
    'calls',
  );
});

test('init refuses a bad name and uncommitted changes, keeps the sample unless told, and names only once', async () => {
  const clone = cloneProject();
  await clone.refuses('init', ['Acme Billing'], /not a valid name/);
  clone.write('notes.txt', 'Unsaved work');
  await clone.refuses('init', ['acme'], /uncommitted changes/);
  clone.commit();

  // A hyphen makes the name unfit for an identifier, so no source may use it as one.
  await clone.script('init', 'acme-desk');
  expect(JSON.parse(clone.read('docs/api/openapi.v1.json'))).toMatchObject({
    info: { title: 'Acme Desk' },
    paths: { '/api/v1/tickets': {} },
  });
  clone.commit();
  await clone.refuses('init', ['other'], /already named "acme-desk"/);

  const origin = JSON.parse(clone.read('.template.json'));
  await clone.script('init', 'acme-desk', '--remove-sample');
  expect(JSON.parse(clone.read('.template.json'))).toEqual({ ...origin, sample: false });
  expect(clone.read('README.md')).not.toContain('sample');
});
