import { expect, test } from 'vitest';
import { cloneProject } from './clone.ts';

test('init refuses a bad name, an unknown part, a part that the sample needs, and uncommitted changes', async () => {
  const clone = cloneProject();
  await clone.refuses('init', ['Acme Billing'], /not a valid name/);
  await clone.refuses('init', ['acme', '--without'], /Usage/);
  await clone.refuses(
    'init',
    ['acme', '--remove-sample', '--without', 'jobs'],
    /"jobs" is not a part/,
  );
  await clone.refuses('init', ['acme', '--minimal'], /sample needs notices, webhooks, react/);
  clone.write('notes.txt', 'Unsaved work');
  await clone.refuses('init', ['acme'], /uncommitted changes/);
});

test('init keeps the sample unless told, names only once, and can leave out more later', async () => {
  const clone = cloneProject();
  // A hyphen makes the name unfit for an identifier, so no source may use it as one.
  await clone.script('init', 'acme-desk');
  expect(JSON.parse(clone.read('docs/api/openapi.v1.json'))).toMatchObject({
    info: { title: 'Acme Desk' },
    paths: { '/api/v1/tickets': {} },
  });
  clone.commit();
  await clone.refuses('init', ['other'], /already named "acme-desk"/);

  const origin = JSON.parse(clone.read('.template.json'));
  expect(origin).not.toHaveProperty('without');
  await clone.script('init', 'acme-desk', '--remove-sample', '--without', 'webhooks,notices');
  expect(JSON.parse(clone.read('.template.json'))).toEqual({
    ...origin,
    sample: false,
    without: ['notices', 'webhooks'],
  });
  expect(clone.read('README.md')).not.toContain('sample');
  // The example checks signatures with it.
  expect(JSON.parse(clone.read('package.json')).dependencies).toHaveProperty('standardwebhooks');
  expect(clone.read('docs/client.md')).toContain('\n\n## React\n');
  expect(clone.read('docs/client.md')).not.toContain('<!--');
  for (const check of ['format:check', 'knip']) await clone.script(check);
  await clone.script('test:platform', 'docs', 'react');
});
