import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scripts } from '../../package.json';
import { commandsIn } from '../support/commands.ts';
import { scratchFolder } from '../support/scratch.ts';
import { cloneProject, repositoryIn } from './clone.ts';
import { change, cloneOf, ignoring } from './upgrading.ts';

const PLATFORM_FILE = 'src/application/shared/page.ts';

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
  change(service, 'package.json', '"node scripts/lint.ts"', '"eslint src"');
  change(service, PLATFORM_FILE, 'defaultLimit = 25', 'defaultLimit = 30');
  await service.refuses('upgrade', [template.folder], /uncommitted changes/);
  service.commit();
  await service.refuses('upgrade', [join(template.folder, 'nothing')], /Nothing was changed/);

  change(
    template,
    'src/api/desk/routes.ts',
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
  change(template, 'package.json', '"node scripts/lint.ts"', '"eslint --cache ."');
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
    lint: 'eslint src',
  });
  expect(output).toContain('scripts.lint: the template has "eslint --cache ."');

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

test("a service in a folder of a larger repository is upgraded, whatever the user's git ignores", async () => {
  const template = cloneProject();
  const service = repositoryIn(cloneOf(template.folder));
  await service.script('init', 'acme');
  change(service, PLATFORM_FILE, 'defaultLimit = 25', 'defaultLimit = 30');
  rmSync(join(service.folder, '.git'), { recursive: true });
  const root = scratchFolder({ 'apps/other/main.ts': 'run();\n' });
  renameSync(service.folder, join(root, 'apps/acme'));
  const whole = repositoryIn(root);
  whole.write('apps/other/draft.ts', '');

  change(template, PLATFORM_FILE, 'defaultLimit = 25', 'defaultLimit = 50');
  template.write('compose.yaml', `${template.read('compose.yaml')}# Changed\n`);
  template.write('added.yaml', '# Added\n');
  template.commit();
  const upgrade = [...ignoring('*.yaml'), 'npm', 'run', 'upgrade', '--', template.folder];
  const { code, output } = await commandsIn(join(root, 'apps/acme')).attempt(...upgrade);
  expect([code, output]).toEqual([1, expect.stringContaining(`  ${PLATFORM_FILE}\n`)]);
  expect(whole.git('status', '--porcelain', 'apps').trimEnd().split('\n')).toEqual([
    'M  apps/acme/.template.json',
    'A  apps/acme/added.yaml',
    'M  apps/acme/compose.yaml',
    `UU apps/acme/${PLATFORM_FILE}`,
    '?? apps/other/draft.ts',
  ]);
  expect(whole.git('show', `:2:apps/acme/${PLATFORM_FILE}`)).toContain('defaultLimit = 30');
});

test('code that does not build stops a pack and an install elsewhere, but not an install in place', async () => {
  const broken = {
    name: 'broken',
    version: '1.0.0',
    type: 'module',
    scripts: { prepare: scripts.prepare, build: 'node conflict.js' },
    devDependencies: { typescript: 'file:compiler' },
  };
  const folder = scratchFolder({
    'package.json': JSON.stringify(broken),
    'compiler/package.json': '{ "name": "typescript", "version": "1.0.0" }',
    'conflict.js': '<<<<<<< HEAD\n',
    'scripts/prepare.js': readFileSync('scripts/prepare.js'),
  });
  const npm = (cwd, ...args) => commandsIn(cwd).attempt('npm', ...args, '--offline', '--no-audit');
  for (const command of ['install', 'ci'])
    expect(await npm(folder, command)).toEqual({
      code: 0,
      output: expect.stringContaining('The build failed'),
    });
  for (const [cwd, ...args] of [
    [folder, 'pack', '--dry-run'],
    [folder, 'publish', '--dry-run'],
    [folder, 'install', '--global', '--install-links', `--prefix=${scratchFolder()}`, '.'],
    [scratchFolder({ 'package.json': '{}' }), 'install', '--install-links', folder],
  ])
    expect(await npm(cwd, ...args)).toEqual({
      code: 1,
      output: expect.stringContaining('<<<<<<< HEAD'),
    });
});
