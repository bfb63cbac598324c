import type { JobQueue } from '../application/platform/jobs/ports.ts';
import type { Job } from '../application/shared/job.ts';
import type { Store } from '../application/shared/store.ts';
import type { Logger, Trace } from '../application/shared/telemetry.ts';
import { createMemoryStore } from '../infrastructure/memory/store.ts';
import { createMemoryQueue } from '../infrastructure/platform/jobs/memory-queue.ts';
import { noQueue, openPgBossQueue } from '../infrastructure/platform/jobs/pg-boss-queue.ts';
import { migrateQueue } from '../infrastructure/platform/jobs/pg-boss-schema.ts';
import { migrate, migrationsFolder } from '../infrastructure/postgres/migrate.ts';
import { createPool, type DatabaseSettings } from '../infrastructure/postgres/pool.ts';
import { createSession, type Query } from '../infrastructure/postgres/session.ts';
import { createPostgresStore } from '../infrastructure/postgres/store.ts';
import { featuresWith, migrationSets, type Repositories } from './catalogue.ts';
import type { AnyFeature } from './feature.ts';
import { refuseTwins } from './set-up.ts';

/** Everything that differs between the two stores. */
export interface Storage {
  readonly store: Store<Repositories>;
  readonly queue: JobQueue;
  /** Only with Postgres. */
  readonly query?: Query;
  readonly poolUse: () => Record<string, number>;
  readonly close: () => Promise<void>;
}

function joined(parts: readonly (object | undefined)[]): Repositories {
  const entries = parts.flatMap((part = {}) => Object.entries(part));
  refuseTwins(
    'repositories',
    entries.map(([name]) => name),
  );
  return Object.fromEntries(entries) as unknown as Repositories;
}

export function openMemory(
  jobs: readonly Job[],
  features: readonly AnyFeature[] = featuresWith(),
): Storage {
  const queue = createMemoryQueue(jobs);
  const store = createMemoryStore((session) =>
    joined([
      ...features.map(({ memory }) => memory?.(session)),
      { jobQueues: queue.repository(session) },
    ]),
  );
  return { store, queue, poolUse: () => ({}), close: () => queue.stop() };
}

async function migrateTables(url: string, logger: Logger): Promise<void> {
  const applied = await migrate(url, migrationSets, migrationsFolder, { logger });
  if (applied > 0) logger.info({ applied }, 'Migrated the database');
}

/** Also makes the queue's schema, whether or not today's settings give the service any job. */
export async function migrateAll(url: string, logger: Logger): Promise<void> {
  await migrateTables(url, logger);
  const failure = await migrateQueue(url, logger);
  if (failure) throw new Error(failure);
}

export async function openPostgres(
  database: DatabaseSettings,
  jobs: readonly Job[],
  { logger, trace }: { logger: Logger; trace: Trace },
  features: readonly AnyFeature[] = featuresWith(),
): Promise<Storage> {
  // pg-boss loads while the database answers.
  await Promise.all([migrateTables(database.url, logger), jobs.length > 0 && import('pg-boss')]);
  // The queue works without an index, if slowly.
  const failure = jobs.length > 0 && (await migrateQueue(database.url, logger));
  if (failure) logger.warn({}, `${failure}. Run the command "migrate" as the database's owner`);
  const queue = jobs.length > 0 ? await openPgBossQueue(database, jobs, logger) : noQueue;
  const pool = createPool(database, logger);
  const options = { pooler: database.pooler, trace };
  return {
    store: createPostgresStore(pool, options, (session) =>
      joined([
        ...features.map(({ postgres }) => postgres?.(session)),
        { jobQueues: queue.repository(session) },
      ]),
    ),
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
