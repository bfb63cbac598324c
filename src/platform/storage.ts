import type { JobQueue } from '../application/platform/jobs/ports.ts';
import type { Job } from '../application/shared/job.ts';
import type { Store } from '../application/shared/store.ts';
import type { Logger, Trace } from '../application/shared/telemetry.ts';
import * as team from '../features.ts';
import { createMemoryStore } from '../infrastructure/memory/store.ts';
import { createMemoryQueue } from '../infrastructure/platform/jobs/memory-queue.ts';
import {
  createPgBossQueue,
  noQueue,
  startPgBoss,
} from '../infrastructure/platform/jobs/pg-boss-queue.ts';
import { migrate, migrationsFolder } from '../infrastructure/postgres/migrate.ts';
import { createPool, type DatabaseSettings } from '../infrastructure/postgres/pool.ts';
import { createSession, type Query } from '../infrastructure/postgres/session.ts';
import { createPostgresStore } from '../infrastructure/postgres/store.ts';
import * as builtIn from './built-in.ts';

/** Everything that differs between the two stores. */
export interface Storage {
  readonly store: Store<team.Repositories>;
  readonly queue: JobQueue;
  /** Only with Postgres. */
  readonly query?: Query;
  readonly poolUse: () => Record<string, number>;
  readonly close: () => Promise<void>;
}

export function openMemory(jobs: readonly Job[]): Storage {
  const queue = createMemoryQueue(jobs);
  const store = createMemoryStore((session) => ({
    ...team.memoryRepositories(session),
    ...builtIn.memoryRepositories(session),
    jobQueues: queue.repository(session),
  }));
  return { store, queue, poolUse: () => ({}), close: () => queue.stop() };
}

async function migrateTables(url: string, logger: Logger): Promise<void> {
  const applied = await migrate(url, team.migrationSets, migrationsFolder, { logger });
  if (applied > 0) logger.info({ applied }, 'Migrated the database');
}

/** Also makes the queue's schema, whether or not today's settings give the service any job. */
export async function migrateAll(url: string, logger: Logger): Promise<void> {
  await migrateTables(url, logger);
  // What is safe behind a pooler is safe without one.
  await (await startPgBoss({ url, pooler: true }, logger)).stop();
}

export async function openPostgres(
  database: DatabaseSettings,
  jobs: readonly Job[],
  { logger, trace }: { logger: Logger; trace: Trace },
): Promise<Storage> {
  // pg-boss loads while the database answers.
  await Promise.all([migrateTables(database.url, logger), jobs.length > 0 && import('pg-boss')]);
  const queue =
    jobs.length > 0 ? await createPgBossQueue(await startPgBoss(database, logger), jobs) : noQueue;
  const pool = createPool(database, logger);
  const options = { pooler: database.pooler, trace };
  return {
    store: createPostgresStore(pool, options, (session) => ({
      ...team.postgresRepositories(session),
      ...builtIn.postgresRepositories(session),
      jobQueues: queue.repository(session),
    })),
    queue,
    query: createSession(pool, options).query,
    poolUse: () => ({
      busy: pool.totalCount - pool.idleCount,
      idle: pool.idleCount,
      waiting: pool.waitingCount,
      max: database.poolSize,
    }),
    async close() {
      await queue.stop();
      await pool.end();
    },
  };
}
