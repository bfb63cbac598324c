import { expect, test } from 'vitest';
import { cloneProject } from './clone.ts';
import { follow } from './follow.ts';

test('a generated feature, a new decision record and the guide all pass the checks untouched', async () => {
  const clone = cloneProject();
  await clone.script('new:feature', 'trial-entry');
  await clone.script('new:adr', 'Entries [are] final');
  expect(clone.read('docs/adr/README.md')).toMatch(/final\]\(\d{4}-entries-are-final\.md\)/);

  await clone.script('new:feature', 'invoice');
  const source = follow(clone, 'docs/adding-an-endpoint.md').filter(({ path }) =>
    path.startsWith('src/'),
  );
  expect(source.length).toBeLessThanOrEqual(5);
  expect(source.reduce((sum, { lines }) => sum + lines, 0)).toBeLessThanOrEqual(80);
  await clone.script('openapi');

  const changed = clone
    .git('ls-files', '--modified', '--others', '--exclude-standard')
    .trim()
    .split('\n');
  await clone.succeeds('npx', 'prettier', '--check', '--ignore-unknown', ...changed);
  await clone.succeeds('npx', 'eslint', '--no-warn-ignored', ...changed);
  await clone.script('build');
  expect(await clone.script('test', 'trial-entries', 'issuing', 'generated', 'docs')).toMatch(
    /Test Files {2}5 passed/,
  );
  await clone.script('openapi:breaking', 'HEAD');
  await clone.refuses('new:feature', ['trial-entry'], /already taken/);
});

test('a bad or taken name changes nothing', async () => {
  const clone = cloneProject();
  const refusals = {
    '../x': /not a valid name/,
    invoices: /singular/,
    notice: /folder src\/domain\/notices/,
    caller: /in the API/,
    result: /by Result/,
  };
  for (const [name, message] of Object.entries(refusals))
    await clone.refuses('new:feature', [name], message);
  await clone.refuses('new:adr', [' '], /title/);
});

test('db:generate fails and writes nothing, if it must ask and cannot, or its SQL could not run', async () => {
  const clone = cloneProject();
  const path = 'src/infrastructure/notices/tables.ts';
  const tables = clone.read(path);
  expect(await clone.script('db:generate', 'platform')).toContain('No schema changes');
  await clone.refuses('db:generate', ['notices'], /the platform's/);

  clone.write(path, tables.replace("'detail'", "'renamed'"));
  await clone.refuses('db:generate', ['platform'], /there is no terminal/);
  const withEq = tables.replace('{ sql }', '{ eq }').replace(/sql`.*`/, "eq(table.detail, 'a')");
  clone.write(path, withEq);
  await clone.refuses('db:generate', ['platform'], /write the value out/);
  clone.write(path, tables.replace('    portal:', "    mood: pgEnum('mood', ['a'])('mood'),\n$&"));
  await clone.refuses('db:generate', ['platform'], /Export its pgEnum/);
  clone.write(path, `${tables}\nthrow new Error('Broken');`);
  await clone.refuses('db:generate', ['platform'], /No migration was written/);
});
