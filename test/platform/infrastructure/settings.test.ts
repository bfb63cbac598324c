import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadEnvFile } from '../../../src/infrastructure/settings/environment.ts';
import { readSettings } from '../../../src/infrastructure/settings/settings.ts';
import { scratchFolder } from '../../support/scratch.ts';

const faultsOf = (env, role) => readSettings(env, role).error ?? [];
const namesAtFault = (env, role) => faultsOf(env, role).map((line) => line.split(':')[0]);
const production = {
  NODE_ENV: 'production',
  DATABASE_URL: 'postgres://db/app',
  AUTH_ISSUER: 'https://id.example.com',
  AUTH_AUDIENCE: 'api',
};

test('with nothing set, it serves demo data from memory on loopback', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: ' ' }).value).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    database: undefined,
    demoData: true,
    rateLimit: { perMinute: 6000 },
    traceProtocol: undefined,
  });
});

test('production listens everywhere, with no demo data', () => {
  expect(readSettings(production).value).toMatchObject({
    host: '0.0.0.0',
    demoData: false,
    log: { pretty: false },
  });
});

test('every fault is named at once, and no value is repeated', () => {
  const env = {
    PORT: '80.5',
    DATABASE_URL: 'mysql://a:hunter2@db',
    DEMO_DATA: 'hunter2',
    HOST: '0.0.0.0',
  };
  expect(namesAtFault(env).sort()).toEqual(['AUTH_ISSUER', 'DATABASE_URL', 'DEMO_DATA', 'PORT']);
  expect(faultsOf(env).join()).not.toContain('hunter2');
});

test.each([
  [{ NODE_ENV: 'production' }, 'serve', ['AUTH_ISSUER', 'DATABASE_URL']],
  [{ HOST: '127.0.0.1.example.com' }, 'serve', ['AUTH_ISSUER']],
  [{ AUTH_ISSUER: 'https://id.example.com' }, 'serve', ['AUTH_AUDIENCE']],
  [{ DATABASE_URL: 'postgres://app:pa#ss@db/app' }, 'serve', ['DATABASE_URL']],
  [{ RATE_LIMIT_STORE: 'postgres' }, 'serve', ['DATABASE_URL']],
  [{}, 'worker', ['DATABASE_URL']],
  [{ NODE_ENV: 'production', WORKER_PORT: '1' }, 'worker', ['AUTH_ISSUER', 'DATABASE_URL']],
  [{ NODE_ENV: 'production' }, 'migrate', ['DATABASE_URL']],
])('%j cannot %s', (env, role, names) => {
  expect(namesAtFault(env, role)).toEqual(names);
});

test.each([
  ['postgres://app:secret@one:5432,two:5432/app?target_session_attrs=read-write', 1],
  ['postgres://one,two/app', 1],
  ['postgresql://[::1],[::2]', 1],
  ['postgres:///app?host=one,two', 1],
  ['postgres://app:a,b@one/app?options=-csearch_path=a,b', 0],
  ['postgres:///app?host=/run/a,b', 0],
])('a list of hosts in %s is refused as that, %i times', (DATABASE_URL, count) => {
  expect(faultsOf({ DATABASE_URL })).toEqual(
    Array(count).fill(expect.stringContaining('must name one host')),
  );
});

const text = '\uFEFFPORT=4000\r\n# a comment\r\nAUTH_AUDIENCE="café"\r\nHOST=::1\r\n';

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-16LE', Buffer.from(text, 'utf16le')],
  ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
])('a .env file in %s is read, and the environment wins over it', (_, bytes) => {
  const env = { HOST: 'localhost' };
  expect(loadEnvFile(join(scratchFolder({ '.env': bytes }), '.env'), env).isOk()).toBe(true);
  expect(env).toEqual({ PORT: '4000', AUTH_AUDIENCE: 'café', HOST: 'localhost' });
});

test('a .env file in a legacy code page is refused', () => {
  const folder = scratchFolder({ '.env': Buffer.from('AUTH_AUDIENCE=café', 'latin1') });
  expect(loadEnvFile(join(folder, '.env'), {}).error).toEqual([
    expect.stringContaining('Save it as UTF-8'),
  ]);
});
