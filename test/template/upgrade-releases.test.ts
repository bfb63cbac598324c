import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { cloneProject, repositoryIn } from './clone.ts';
import { follow } from './follow.ts';
import { change, cloneOf, ignoring } from './upgrading.ts';

const TUTORIAL = 'docs/adding-an-endpoint.md';

/** With no history, as "Use this template" makes it. A shallow checkout fails here. */
function serviceFrom(release) {
  const folder = scratchFolder();
  const input = execFileSync('git', ['archive', release], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  return repositoryIn(folder);
}

test('a service from the first release upgrades with no conflict, and passes its checks', async () => {
  const template = cloneProject({ history: true });
  const service = serviceFrom('2441d47');
  const { folder } = service;
  await service.script('init', 'acme-billing', '--remove-sample');
  await service.script('new:feature', 'invoice');
  await service.script('new:adr', 'Invoices are final');
  follow(service, TUTORIAL);
  change(service, 'src/api/shared/limits.ts', 'MAX_BODY_BYTES = 1024', 'MAX_BODY_BYTES = 2048');
  service.commit();
  const head = service.git('rev-parse', 'HEAD');

  const shallow = repositoryIn(cloneOf(template.folder, '--depth=1'));
  await shallow.refuses('upgrade', ['--service', folder], /shallow/);
  const summary = await template.script('upgrade', '--service', folder);
  expect(summary).toMatch(/Upgrade notes:\n- A roles claim[^]*platform\/0001_jobs.sql/);
  expect(summary).not.toMatch(/ticket|Conflicts/);

  const changed = service.git('diff', '--name-only', 'HEAD').split('\n');
  expect(changed.length).toBeGreaterThan(200);
  expect(changed.filter((path) => /^README|LICENSE|invoices|desk|features.ts/.test(path))).toEqual(
    [],
  );
  expect(service.git('rev-parse', 'HEAD')).toBe(head);
  expect(service.git('grep', '-h', '^export const MAX_BODY_BYTES', 'src')).toMatch(
    /^.* = 2048 .*\n$/,
  );
  expect(service.git('grep', '-ilE', 'caveat|ticket')).toBe('LICENSE\nNOTICE\n');
  expect(JSON.parse(service.read('package.json'))).toMatchObject({ license: 'MIT' });
  expect(service.read('docs/adr/README.md')).toContain('Invoices are final');

  await service.succeeds(
    'npm',
    'ci',
    '--dry-run',
    '--prefer-offline',
    '--ignore-scripts',
    `--prefix=${copyOfLock(service)}`,
  );
  await service.script('typecheck');
  await service.script('knip');
  await service.script('test');
  await service.script('test:platform', 'architecture/docs', 'architecture/imports');
  service.commit();
  expect(await service.script('upgrade', template.folder)).toContain('up to date');
});

/** So that npm checks the lock file without touching the packages, which are only lent. */
const copyOfLock = ({ read }) =>
  scratchFolder({
    'package.json': read('package.json'),
    'package-lock.json': read('package-lock.json'),
  });

test("the sample of the first release gains the desk's settings and jobs, with its list unchanged", async () => {
  const template = cloneProject({ history: true });
  const service = serviceFrom('2441d47');
  await service.script('init', 'acme');
  service.commit();
  expect(await template.script('upgrade', '--service', service.folder)).toContain('2441d47..');
  expect(service.git('diff', 'HEAD', 'src/features.ts')).toBe('');
  expect(await service.script('test', 'desk/closing')).toMatch(/Test Files {2}1 passed/);
});

test('a service from the second release upgrades by its own script, drops the sample, and refers to its old feature', async () => {
  const template = cloneProject({ history: true });
  const service = serviceFrom('6607ac4');
  await service.script('init', 'acme');
  await service.script('new:feature', 'invoice');
  await service.script('example', 'orders');
  follow(service, TUTORIAL);
  change(service, 'src/api/platform/http/limits.ts', 'MAX_DEPTH = 32', 'MAX_DEPTH = 48');
  service.commit();

  await service.succeeds(...ignoring('*.md'), 'npm', 'run', 'upgrade', '--', template.folder);
  const changed = service.git('diff', '--name-only', 'HEAD').split('\n');
  expect(changed).toContain('docs/upgrading.md');
  expect(changed.filter((path) => /^src.*(invoices|orders|features.ts)/.test(path))).toEqual([]);
  expect(service.git('grep', '-h', '^export const MAX_DEPTH')).toBe(
    'export const MAX_DEPTH = 48;\n',
  );
  service.commit();

  await service.script('init', 'acme', '--remove-sample');
  await service.script('new:feature', 'reminder', 'invoice:ref');
  await service.script('typecheck');
  const files = ['api/invoices', 'api/reminders', 'api/orders', 'repeat'];
  expect(await service.script('test', ...files)).toMatch(/Test Files {2}6 passed/);
});
