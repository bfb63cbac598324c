import { getContainerRuntimeClient } from 'testcontainers';
import { PostgreSqlContainer } from '@testcontainers/postgresql';
import { migrateAll } from '../../src/platform/storage.ts';
import { makeDatabase, sql, startTemporaryPostgres } from './servers.ts';

const dockerAnswers = () =>
  getContainerRuntimeClient().then(
    () => true,
    () => false,
  );

// A test's data need not outlive a crash, and its password need not be slow to check.
const QUICK = ['fsync=off', 'autovacuum=off', 'scram_iterations=1', 'max_connections=300'];

async function provide() {
  if (process.env.TEST_DATABASE_URL) {
    return { source: 'TEST_DATABASE_URL', url: process.env.TEST_DATABASE_URL, remove() {} };
  }
  if (await dockerAnswers()) {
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

/** Finds a real Postgres or fails the run. There is no path on which its tests are skipped. */
export default async function setUp(project) {
  const { source, url, remove } = await provide();
  console.log(`Postgres for the tests: ${source}`);
  // Copying a migrated database is quicker than migrating one for each test.
  const template = await makeDatabase(url);
  const tearDown = () => template.drop().finally(remove);
  await migrateAll(template.url, { info() {}, warn() {}, error() {} }).catch(async (thrown) => {
    await tearDown();
    throw thrown;
  });
  // With no disk to wait for, to copy the files is three times as quick as the default.
  const [{ fsync }] = await sql(url, 'show fsync');
  const strategy = fsync === 'off' ? 'strategy file_copy' : '';
  project.provide('postgres', { url, template: template.name, strategy });
  return tearDown;
}
