import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { makeDatabase, sql, startTemporaryPostgres } from './servers.ts';

// A test's data need not outlive a crash, and its password need not be slow to check.
const QUICK = ['fsync=off', 'autovacuum=off', 'scram_iterations=1', 'max_connections=300'];

/** Testcontainers takes a second to load, so it is asked only where there is a sign of an engine. */
export function mayHaveDocker() {
  const { DOCKER_HOST, PATH = '' } = process.env;
  const programs = ['docker', 'docker.exe', 'podman'].flatMap((name) =>
    PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const signs = [
    '/var/run/docker.sock',
    join(homedir(), '.testcontainers.properties'),
    ...programs,
  ];
  return Boolean(DOCKER_HOST) || signs.some(existsSync);
}

async function dockerAnswers() {
  const { getContainerRuntimeClient } = await import('testcontainers');
  return getContainerRuntimeClient().then(
    () => true,
    () => false,
  );
}

async function provide() {
  if (process.env.TEST_DATABASE_URL) {
    return { source: 'TEST_DATABASE_URL', url: process.env.TEST_DATABASE_URL, remove() {} };
  }
  if (mayHaveDocker() && (await dockerAnswers())) {
    const { PostgreSqlContainer } = await import('@testcontainers/postgresql');
    const container = await new PostgreSqlContainer('postgres:18')
      .withCommand(['postgres', ...QUICK.flatMap((setting) => ['-c', setting])])
      .start();
    return {
      source: 'testcontainers',
      url: container.getConnectionUri(),
      remove: () => container.stop(),
    };
  }
  const local = await startTemporaryPostgres(QUICK);
  await sql(local.url, `alter role postgres password 'postgres'`);
  return local;
}

/** Finds a real Postgres or throws. There is no path on which its tests are skipped. */
export async function openTestPostgres() {
  const loading = import('./load-drizzle.ts').then(() => import('../../src/platform/storage.ts'));
  loading.catch(() => {}); // It is awaited below, where the server can be removed.
  const { source, url, remove } = await provide();
  console.log(`Postgres for the tests: ${source}`);
  // With no disk to wait for, to copy the files is three times as quick as the default.
  const [{ fsync }] = await sql(url, 'show fsync');
  const strategy = fsync === 'off' ? 'strategy file_copy' : '';
  // Copying a migrated database is quicker than migrating one for each test.
  const template = await makeDatabase(url, strategy);
  const close = () => template.drop().finally(remove);
  try {
    const { migrateAll } = await loading;
    await migrateAll(template.url, { info() {}, warn() {}, error() {} });
  } catch (thrown) {
    await close();
    throw thrown;
  }
  return { url, template: template.name, strategy, close };
}
