import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { name, version } from '../../package.json';
import { commandsIn } from '../support/commands.ts';
import { run, servedAt } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startTemporaryPostgres } from '../support/servers.ts';
import { cloneProject } from './clone.ts';

// Without the Node that npm puts first for this project's scripts, so the machine's own is used.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

const consumer = `
  import { createClient } from '${name}/client';
  const listed = await createClient({ baseUrl: 'URL', token: 'TOKEN' }).listNotices();
  // @ts-expect-error This operation cannot give that code.
  if (listed.isErr() && listed.error.code === 'notice.not_found') throw new Error();
  console.log(listed.isOk() && listed.value.data.items.length, 'notices');`;

test('the packed command and client work outside the checkout, with no development dependency', async () => {
  const folder = scratchFolder({ 'package.json': '{ "type": "module" }' });
  const { succeeds } = commandsIn(folder);
  await cloneProject().succeeds('npm', 'pack', `--pack-destination=${folder}`);
  await succeeds(
    'npm',
    'install',
    '--prefer-offline',
    '--ignore-scripts',
    `./${name}-${version}.tgz`,
  );
  expect(existsSync(join(folder, 'node_modules/typescript'))).toBe(false);

  const postgres = await startTemporaryPostgres();
  onTestFinished(postgres.remove);
  const command = (...args) =>
    run(join(folder, 'node_modules/.bin', name), args, {
      cwd: folder,
      env: { PATH, PORT: '0', DATABASE_URL: postgres.url },
    });
  await command('--version').prints(version);
  expect(await command('migrate').exited).toBe(0);

  const server = command();
  const url = await servedAt(server);
  for (const path of ['/docs', '/docs/swagger-ui-bundle.js', '/openapi/v1.json', '/problems'])
    expect((await fetch(url + path)).status).toBe(200);
  // sample:start
  const [, script] = (await (await fetch(url)).text()).match(/src="(\/assets\/.*?)"/);
  expect((await fetch(url + script)).status).toBe(200);
  // sample:end

  const [, token] = await server.prints(/Bearer (\S+)"/);
  writeFileSync(join(folder, 'consumer.ts'), consumer.replace('URL', url).replace('TOKEN', token));
  await succeeds(
    process.execPath,
    resolve('node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'consumer.ts',
  );
  await run('node', ['consumer.js'], { cwd: folder, env: { PATH } }).prints('0 notices');
});

test('the client is packed alone, and has its types', async () => {
  const folder = scratchFolder({ 'package.json': '{ "type": "module" }', 'consumer.ts': consumer });
  const { succeeds } = commandsIn(folder);
  await succeeds('npm', '--prefix', resolve('.'), 'run', 'pack:client');
  await succeeds('npm', 'install', '--prefer-offline', `./${name}-client-${version}.tgz`);

  // The names with @ are optional dependencies of neverthrow.
  const installed = readdirSync(join(folder, 'node_modules')).filter((one) => /^\w/.test(one));
  expect(installed).toEqual([name, 'neverthrow', 'uuid']);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  await succeeds(process.execPath, tsc, '--strict', '--module', 'nodenext', 'consumer.ts');
  // Its base URL is no URL, so it gets a problem and sends nothing.
  expect(await succeeds('node', 'consumer.js')).toContain('false notices');
});

test('a global install from source fails, and names the way that works', async () => {
  const clone = cloneProject();
  rmSync(join(clone.folder, 'node_modules'));
  const install = ['install', '--global', '--install-links', `--prefix=${scratchFolder()}`, '.'];
  expect(await clone.attempt('npm', ...install)).toEqual({
    code: 1,
    output: expect.stringContaining('npm pack'),
  });
});
