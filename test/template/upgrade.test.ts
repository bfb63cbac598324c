import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { cloneProject, repositoryIn } from './clone.ts';

const FORMAT_1 = '2441d47';
const PLATFORM_FILE = 'src/application/shared/page.ts';

function cloneOf(source, ...options) {
  const folder = scratchFolder();
  execFileSync('git', ['clone', '--quiet', ...options, `file://${source}`, folder]);
  return folder;
}

const change = (repository, path, from, to) => {
  expect(repository.read(path)).toContain(from);
  repository.write(path, repository.read(path).replace(from, to));
};

test('a service from the first release upgrades with no conflict, and passes its checks', async () => {
  const template = cloneProject({ history: true });
  const folder = scratchFolder();
  // With no history, as "Use this template" makes it. A shallow checkout fails here.
  const input = execFileSync('git', ['archive', FORMAT_1], { maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x', '-C', folder], { input });
  const service = repositoryIn(folder);
  await service.script('init', 'acme-billing', '--remove-sample');
  await service.script('new:feature', 'invoice');
  await service.script('new:adr', 'Invoices are final');
  service.commit();
  const head = service.git('rev-parse', 'HEAD');

  const shallow = repositoryIn(cloneOf(template.folder, '--depth=1'));
  await shallow.refuses('upgrade', ['--service', folder], /shallow/);
  const summary = await template.script('upgrade', '--service', folder);
  expect(summary).toMatch(/Upgrade notes:\n- A roles claim[^]*platform\/0001_jobs.sql/);
  expect(summary).not.toMatch(/ticket|Conflicts/);

  const changed = service.git('diff', '--name-only', 'HEAD').split('\n');
  expect(changed.length).toBeGreaterThan(200);
  expect(changed.filter((path) => /^README|LICENSE|invoices|desk/.test(path))).toEqual([]);
  expect(service.git('rev-parse', 'HEAD')).toBe(head);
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
  // To keep CI short: the team's tests, and those that look at whatever features there are.
  const tests = ['invoices', 'generated', 'docs', 'imports', 'stores-agree', 'migrate-with-data'];
  expect(await service.script('test', ...tests)).toMatch(/Test Files {2}6 passed/);
  service.commit();
  expect(await service.script('upgrade', template.folder)).toContain('up to date');
});

/** So that npm checks the lock file without touching the packages, which are only lent. */
const copyOfLock = ({ read }) =>
  scratchFolder({
    'package.json': read('package.json'),
    'package-lock.json': read('package-lock.json'),
  });

test("a later upgrade keeps the team's work, shows a real conflict, and fails without a trace", async () => {
  const template = cloneProject();
  const service = repositoryIn(cloneOf(template.folder));
  await service.script('init', 'acme');
  const [table, column] = [
    'src/infrastructure/desk/tables.ts',
    "  available: boolean('available')",
  ];
  change(service, table, column, `  team: text('team'),\n${column}`);
  await service.script('db:generate', 'desk', '--name=ours');
  change(service, 'package.json', '"new:adr"', '"ours": "true",\n    "new:adr"');
  change(service, PLATFORM_FILE, 'defaultLimit = 25', 'defaultLimit = 30');
  await service.refuses('upgrade', [template.folder], /uncommitted changes/);
  service.commit();
  await service.refuses('upgrade', [join(template.folder, 'nothing')], /Nothing was changed/);

  change(
    template,
    'src/api/notices/routes.ts',
    'export const',
    'throw new Error("Broken");\nexport const',
  );
  template.commit();
  await service.refuses('upgrade', [template.folder], /Nothing was changed[^]*Broken/);

  template.git('revert', '--no-edit', 'HEAD');
  change(
    template,
    table,
    '    dueAt: instant(',
    "    theirs: text('theirs'),\n    dueAt: instant(",
  );
  await template.script('db:generate', 'desk', '--name=theirs');
  change(template, 'package.json', '"new:adr"', '"theirs": "true",\n    "new:adr"');
  change(template, PLATFORM_FILE, 'defaultLimit = 25', 'defaultLimit = 50');
  change(template, 'docs/upgrade-notes.md', '### Tokens\n', '### Tokens\n\n- Do this now.\n');
  template.commit();
  const { code, output } = await service.attempt('npm', 'run', 'upgrade', '--', template.folder);
  expect([code, output]).toEqual([1, expect.stringContaining('notes:\n- Do this now.\n\n')]);
  expect(service.git('status', '--porcelain')).toContain(`UU ${PLATFORM_FILE}`);
  expect(service.git('diff', '--name-only', '--diff-filter=U')).toBe(`${PLATFORM_FILE}\n`);
  expect(service.read(PLATFORM_FILE)).toMatch(/<<<<<<< .*\n.* = 30;\n=======\n.* = 50;\n>>>>>>> /);
  expect(JSON.parse(service.read('package.json')).scripts).toMatchObject({
    ours: 'true',
    theirs: 'true',
  });

  service.git('checkout', '--ours', PLATFORM_FILE);
  const migrations = readdirSync(join(service.folder, 'drizzle/desk')).filter(
    (name) => name !== 'meta',
  );
  expect(migrations.slice(-2).join()).toMatch(/^\d+_ours.sql,\d+_theirs.sql$/);
  expect(new Set(migrations.map((name) => parseInt(name))).size).toBe(migrations.length);
  expect(await service.script('db:generate', 'desk')).toContain('No schema changes');

  service.git('reset', '--hard');
  expect(existsSync(join(service.folder, 'drizzle/desk', migrations.at(-1)))).toBe(false);
  expect(service.git('status', '--porcelain')).toBe('');
});
