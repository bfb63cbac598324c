import { expect, test } from 'vitest';
import { cloneProject } from '../support/clone.ts';

/** Does what the guide's code blocks say, and gives the lines added to each file. */
function followGuide(clone) {
  const blocks = [
    ...clone.read('docs/adding-an-endpoint.md').matchAll(/^```(ts|diff)\n\/\/ (\S+)\n(.*?)^```/gms),
  ];
  return blocks.map(([, kind, path, code]) => {
    if (kind === 'ts') {
      clone.write(path, code);
      return { path, lines: code.split('\n').length - 1 };
    }
    for (const [, anchor, added] of code.matchAll(/^ (.*\n)((?:\+.*\n)+)/gm)) {
      expect(clone.read(path)).toContain(anchor);
      clone.write(
        path,
        clone.read(path).replace(anchor, () => anchor + added.replace(/^\+/gm, '')),
      );
    }
    return { path, lines: code.match(/^\+/gm).length };
  });
}

test('a generated feature, a new decision record and the guide all pass the checks untouched', async () => {
  const clone = cloneProject();
  await clone.script('new:feature', 'trial-entry');
  await clone.script('new:adr', 'Entries [are] final');
  expect(clone.read('docs/adr/README.md')).toMatch(/final\]\(\d{4}-entries-are-final\.md\)/);

  const source = followGuide(clone).filter(({ path }) => path.startsWith('src/'));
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
  expect(await clone.script('test', 'trial-entries', 'repeat', 'generated', 'docs')).toMatch(
    /Test Files {2}4 passed/,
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
