import { execSync } from 'node:child_process';
import { decodeJwt } from 'jose';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { createDatabase, sql } from '../support/database.ts';
import { run, runMain, servedAt } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort } from '../support/servers.ts';

test('the banner gives the address, the docs, and a curl line that works as pasted', async () => {
  const program = runMain([], {}, scratchFolder({ '.env': 'PORT=0' }));
  const [curl] = await program.prints(/^curl .*$/m);
  expect(program.output()).toMatch(
    /running at http:\/\/localhost:\d+\n.*\/docs.*data is not kept/s,
  );
  expect(decodeJwt(/Bearer ([^"]+)/.exec(curl)[1]).org_id).toBe('demo');
  expect(execSync(`${curl} --silent --write-out " %{http_code}"`, { encoding: 'utf8' })).toMatch(
    /^\{.*\} 200$/,
  );
});

test('SIGTERM to npm start ends it with 0, though a keep-alive connection is open', async () => {
  const program = run('npm', ['start'], { env: { PORT: '0' } });
  expect((await fetch(`${await servedAt(program)}/health/ready`)).status).toBe(200);
  program.child.kill('SIGTERM');
  expect(await program.exited).toBe(0);
});

test('bad settings stop the start, and are all named', async () => {
  const program = runMain([], { NODE_ENV: 'production', PORT: 'x' });
  expect(await program.exited).toBe(1);
  expect(program.output()).toMatch(/PORT.*AUTH_ISSUER.*DATABASE_URL/s);
});

test('a database that is away stops the start, and its password is not printed', async () => {
  const program = runMain([], {
    DATABASE_URL: `postgres://me:hunter2@127.0.0.1:${await freePort()}/db`,
  });
  expect(await program.exited).toBe(1);
  expect(program.output()).toMatch(/^Cannot start: Postgres is unavailable: (?!.*hunter2)/s);
});

test('migrate brings a database up to date, and exits', async () => {
  const url = await createDatabase();
  expect(await runMain(['migrate'], { NODE_ENV: 'production', DATABASE_URL: url }).exited).toBe(0);
  expect(await sql(url, 'select * from notices')).toEqual([]);
});

test.each([
  ['--help', 0, 'Usage:'],
  ['--version', 0, version],
  ['nonsense', 2, 'Unknown command: nonsense'],
])('%s exits with %i', async (word, code, text) => {
  const program = runMain([word]);
  expect(await program.exited).toBe(code);
  expect(program.output()).toContain(text);
});

test.for([
  [{}, /--max-semi-space-size=8 .* MALLOC_ARENA_MAX=1\b/],
  [{ MALLOC_ARENA_MAX: '4' }, /--max-semi-space-size=8 .* MALLOC_ARENA_MAX=4\b/],
  [{ NODE_OPTIONS: '--max-old-space-size=900' }, /^(?!.*(semi-space|MALLOC_ARENA_MAX)).*size=900/],
])('the command keeps its memory small, but leaves alone what was set: %o', async ([env, seen]) => {
  const program = runMain([], { PORT: '0', DEMO_DATA: 'false', ...env });
  await servedAt(program);
  expect(execSync(`ps eww -o args= -p ${program.child.pid}`).toString()).toMatch(seen);
});
