import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { callerAt, codesOf } from '../support/caller.ts';
import { startIssuer } from '../support/issuer.ts';
import { run, servedAt } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startTemporaryPostgres } from '../support/servers.ts';
import { cloneProject, repositoryIn } from './clone.ts';
import { blocksOf, follow } from './follow.ts';

const DEPEND_ON_PARTS =
  'docs imports features main settings telemetry openapi registry api/jobs api/warnings both-stores client/calls';

/** The tracked files that match, as `git grep` takes it. */
const mentions = async (service, ...words) =>
  (await service.attempt('git', 'grep', '-l', ...words)).output.split('\n').filter(Boolean);

async function expectOwnName(service) {
  expect(await mentions(service, '-i', 'ticket')).toEqual([]);
  expect(await mentions(service, '-i', 'caveat')).toEqual(['NOTICE']);
  expect(await mentions(service, '-iw', 'MIT', '--', ':!package-lock.json')).toEqual(['NOTICE']);
  expect(await mentions(service, '-E', 'test[:/]template|npm run init')).toEqual([]);
  expect(service.read('README.md')).toMatch(/^# Acme Billing\n\nThe Acme Billing service/);
  expect(JSON.parse(service.read('package.json'))).toMatchObject({
    name: 'acme-billing',
    bin: { 'acme-billing': 'dist/main.js' },
    license: 'UNLICENSED',
    private: true,
  });
  expect(service.read('.ci/run')).toMatch(/^npm run test:platform\nnpm test$/m);
}

async function expectNoParts(service) {
  const files = service.git('ls-files').split('\n');
  expect(files.filter((path) => /notices|webhooks|react|example(s\/|\.ts)/.test(path))).toEqual([
    'src/infrastructure/notices/tables.ts',
    'src/infrastructure/webhooks/tables.ts',
  ]);
  const words = [
    'WEBHOOK_|webhook_queue|webhook-deliveries|standardwebhooks',
    'v1/notices|postNotice|listNotices',
    '[/"\']react(-dom|-hooks)?["\'/]|plugin-react',
    '(^|[^a-z/])examples/|\\./examples/|run example',
    '(//|#|<!--) (notices|webhooks|react|examples|sample|template)(:start|:end| -->|$)',
  ];
  for (const pattern of words)
    expect
      .soft(await mentions(service, '-E', pattern, '--', ':!.template.json'), pattern)
      .toEqual([]);
}

/** The template's files are passed over, and a file is linted again when what it imports has changed. */
async function expectLintOfChanges(service) {
  const linted = /Linted (\d+) files/.exec(await service.script('lint'))[1];
  expect(Number(linted)).toSatisfy((count) => count > 15 && count < 50);
  const ports = 'src/application/invoices/ports.ts';
  const before = service.read(ports);
  service.write(ports, before.replace(/(remove\(.*Promise<)void/, '$1WriteResult'));
  expect(await service.attempt('npm', 'run', 'lint')).toEqual({
    code: 1,
    output: expect.stringMatching(/delete-invoice.ts\n.*must-use-result/),
  });
  service.write(ports, before);
}

/** `during` runs the service for the time of some work, always on the same database. */
async function onOneDatabase({ folder }) {
  const postgres = await startTemporaryPostgres(['fsync=off']);
  onTestFinished(postgres.remove);
  const issuer = await startIssuer();
  const env = { ...issuer.env, PORT: '0', DEMO_DATA: 'false', DATABASE_URL: postgres.url };
  return async function during(work) {
    const program = run(process.execPath, [join(folder, 'src/main.ts')], { env, cwd: folder });
    const token = await issuer.token({ roles: ['admin'] });
    const result = await work(callerAt(await servedAt(program), () => {}, token));
    program.child.kill('SIGTERM');
    expect(await program.exited).toBe(0);
    return result;
  };
}

test('a minimal service passes every check, serves, and takes a part later', async () => {
  const [template, folder] = [cloneProject(), scratchFolder()];
  execFileSync('git', ['clone', '--quiet', template.folder, folder]);
  const service = repositoryIn(folder);
  service.git('reset', '--quiet', '--hard', 'origin/HEAD');

  await service.script('init', 'acme-billing', '--remove-sample', '--minimal');
  service.git('commit', '--all', '--quiet', '--message=Start');
  expect(service.git('status', '--porcelain')).toBe('');
  const origin = {
    commit: template.git('rev-parse', 'HEAD').trim(),
    name: 'acme-billing',
    sample: false,
    without: ['notices', 'webhooks', 'react', 'examples'],
  };
  expect(JSON.parse(service.read('.template.json'))).toEqual(origin);
  await expectOwnName(service);
  await expectNoParts(service);
  // Their types come from the list of features, which is empty now.
  await service.succeeds('npx', 'eslint', 'src/platform');
  expect(await service.script('test')).toContain('Every code that your endpoints list');

  await service.script('new:feature', 'invoice');
  expect(service.read('src/client/generated/operations.ts')).toContain('/api/v1/invoices');
  for (const { path, code } of blocksOf(service.read('docs/recipes/a-unique-field.md')))
    for (const line of code.split('\n').filter((text) => !text.includes('…')))
      expect(service.read(path)).toContain(line.trim());
  const source = follow(service, 'docs/adding-an-endpoint.md').filter(({ path }) =>
    path.startsWith('src/'),
  );
  expect(source.length).toBeLessThanOrEqual(5);
  expect(source.reduce((sum, { lines }) => sum + lines, 0)).toBeLessThanOrEqual(90);
  follow(service, 'docs/recipes/a-column.md');
  await service.script('db:generate', 'invoices', '--name', 'add_paid');
  await service.script('openapi');
  service.commit();

  for (const check of ['format:check', 'typecheck', 'knip']) await service.script(check);
  await service.script('lint', '--no-cache');
  await expectLintOfChanges(service);
  expect(await service.script('test')).toContain('Every code that your endpoints list');
  // Those that can depend on which parts there are. This project's own run has all the others.
  await service.script('test:platform', ...DEPEND_ON_PARTS.split(' '));

  const during = await onOneDatabase(service);
  const invoice = await during(async (admin) => {
    expect((await admin.get('notices')).body.code).toBe('route.not_found');
    return (await admin.post('invoices', { name: 'März' })).body;
  });

  await service.script('upgrade', template.folder, '--with', 'notices');
  expect(JSON.parse(service.read('.template.json'))).toEqual({
    ...origin,
    without: ['webhooks', 'react', 'examples'],
  });
  await during(async (admin) => {
    expect(await admin.all('invoices')).toMatchObject([{ id: invoice.id, name: 'März' }]);
    const notice = { kind: 'maintenance', detail: 'Now', startsAt: '2020-01-01T00:00:00Z' };
    expect((await admin.post('notices', notice)).status).toBe(201);
    expect(codesOf(await admin.get('invoices'))).toEqual(['service.maintenance']);
    expect((await admin.get('webhook-deliveries')).body.code).toBe('route.not_found');
  });
  await service.script('typecheck');
  await service.script('test:platform', 'notices/', 'docs');
}, 900_000);
