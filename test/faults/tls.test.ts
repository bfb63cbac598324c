import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { giveToServer } from '../../scripts/embedded-postgres.ts';
import { migrateAll } from '../../src/platform/storage.ts';
import { boot } from '../support/boot.ts';
import { listen } from '../support/listener.ts';
import { quietLogger } from '../support/matrix.ts';
import { memoRoutes as routes } from '../support/memos.ts';
import { run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startTemporaryPostgres } from '../support/servers.ts';

/** It takes only TLS. Its certificate is from a private authority, and names only 127.0.0.1. */
async function startTlsPostgres() {
  const folder = scratchFolder({ 'hba.conf': 'hostssl all all 127.0.0.1/32 scram-sha-256' });
  async function certify(name, options = '') {
    const command = `req -x509 -newkey rsa:2048 -nodes -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${options}`;
    const openssl = run('openssl', command.trim().split(' '), { cwd: folder });
    expect(await openssl.exited, openssl.output()).toBe(0);
  }
  await certify('ca');
  await certify('server', '-CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1');
  for (const name of ['.', ...readdirSync(folder)]) giveToServer(join(folder, name));
  const postgres = await startTemporaryPostgres([
    'ssl=on',
    `ssl_cert_file=${folder}/server.pem`,
    `ssl_key_file=${folder}/server.key`,
    `hba_file=${folder}/hba.conf`,
  ]);
  onTestFinished(postgres.remove);
  return {
    named: postgres.url,
    unnamed: postgres.url.replace('127.0.0.1', 'localhost'),
    ca: `sslrootcert=${folder}/ca.pem`,
  };
}

test('requests, jobs and migrations all work over TLS with a private authority', async () => {
  const { named, unnamed, ca } = await startTlsPostgres();
  for (const DATABASE_URL of [
    `${named}?sslmode=verify-full&${ca}`,
    `${named}?sslmode=require&${ca}`,
    `${unnamed}?sslmode=verify-ca&${ca}`,
    `${unnamed}?sslmode=no-verify`,
    `${unnamed}?sslmode=require&uselibpqcompat=true`,
  ]) {
    const { events, ...listening } = listen();
    const api = await boot('postgres', { routes, ...listening, env: { DATABASE_URL } });
    await api.user.post('memos', { text: 'a' });
    await api.runDueJobs();
    expect(events, DATABASE_URL).toHaveLength(1);
    await api.stop();
  }
});

test('a URL that does not work is answered with the one to use, and no password', async () => {
  const { named, unnamed, ca } = await startTlsPostgres();
  const plain = await startTemporaryPostgres();
  onTestFinished(plain.remove);
  const verified = '?sslmode=verify-full&sslrootcert=';
  for (const [url, cure] of [
    [named, verified],
    ...['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'].map((mode) => [
      `${named}?sslmode=${mode}`,
      verified,
    ]),
    [`${named}?sslrootcert=system`, verified],
    [`${unnamed}?sslmode=verify-full&${ca}`, '?sslmode=verify-ca&sslrootcert='],
    [`${named}?sslmode=verify-full&${ca}.missing`, 'must name files'],
    [`${plain.url}?sslmode=prefer`, 'sslmode=disable'],
  ]) {
    const failure = await migrateAll(url, quietLogger).catch(({ message }) => message);
    expect(failure, url).toContain(cure);
    expect(failure).not.toContain(':postgres@');
  }
});
