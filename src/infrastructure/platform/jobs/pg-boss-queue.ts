import type pg from 'pg';
import type { PgBoss } from 'pg-boss';
import type { JobQueue, JobRepository } from '../../../application/platform/jobs/ports.ts';
import type { Job } from '../../../application/shared/job.ts';
import type { Logger } from '../../../application/shared/telemetry.ts';
import { unreachable } from '../../postgres/errors.ts';
import {
  connectionTo,
  SILENCE_MS,
  STATEMENT_MS,
  type DatabaseSettings,
} from '../../postgres/pool.ts';
import { assumed, keptByPooler, set } from '../../postgres/session-settings.ts';
import type { PostgresSession } from '../../postgres/session.ts';
import { fromRow, type Row } from './job-rows.ts';
import { pgBossRepository } from './pg-boss-repository.ts';
import { explain } from './pg-boss-schema.ts';
import { ADVANCE, LAG, RENEW, takeFrom } from './pg-boss-sql.ts';

export interface PostgresQueue extends JobQueue {
  repository(session: PostgresSession): JobRepository;
}

// Our workers delete a job as they finish it. Those of format 1 leave that to pg-boss.
const FINISHED = { deleteAfterSeconds: 60 * 60 };

async function startPgBoss({ url, pooler }: DatabaseSettings, logger: Logger): Promise<PgBoss> {
  const { PgBoss } = await import('pg-boss');
  // Without the time limit, a connection that has gone silent would stall a worker for good.
  const pool = { ...connectionTo(url), max: 2, query_timeout: SILENCE_MS };
  const boss = new PgBoss({
    ...pool,
    schedule: false,
    // These two decide how soon a dead process's jobs go to another.
    superviseIntervalSeconds: 5,
    monitorIntervalSeconds: 5,
    // By default it looks for finished jobs to delete only once a day.
    maintenanceIntervalSeconds: 30,
    openTelemetry: { enabled: false },
  });
  boss.on('error', (thrown) =>
    logger.warn({ err: unreachable(thrown) }, 'The job queue is stalled'),
  );
  // The server does not notice that we gave up on a statement, and would keep its connection.
  const limited = { ...assumed, statement_timeout: String(STATEMENT_MS) };
  await boss.getDb().setSessionStatements?.([set(pooler ? keptByPooler : limited, 'session')]);
  return boss.start().catch(explain);
}

export async function openPgBossQueue(
  database: DatabaseSettings,
  jobs: readonly Job[],
  logger: Logger,
): Promise<PostgresQueue> {
  const boss = await startPgBoss(database, logger);
  const queues = jobs.map(({ queue }) => queue);
  // pg-boss's own retries are for a process that died. Each counts as an attempt.
  for (const queue of queues)
    await boss
      .createQueue(queue, { ...FINISHED, retryLimit: 1_000_000, retryDelay: 2 })
      .catch(explain);

  /** Gives a result for each statement in the text. */
  async function run<Found extends object>(
    text: string,
    values?: unknown[],
  ): Promise<pg.QueryResult<Found>[]> {
    const results = await boss
      .getDb()
      .executeSql(text, values)
      .catch((thrown: unknown) => {
        throw unreachable(thrown);
      });
    return [results].flat() as pg.QueryResult<Found>[];
  }

  return {
    pollMs: 500,
    repository: (session) => pgBossRepository(boss, jobs, session),
    async take(queue, limit) {
      const job = jobs.find((one) => one.queue === queue);
      const results = job ? await run<Row>(takeFrom(job, limit)) : [];
      const rows = results.find(({ command }) => command === 'UPDATE')?.rows ?? [];
      return rows.map((row) => fromRow(queue, row));
    },
    async renew({ queue, id }) {
      await run(RENEW, [queue, id]);
    },
    async advanceTo(time) {
      await run(ADVANCE, [queues, time]);
    },
    async lagSeconds() {
      const [found] = await run<{ name: string; seconds: string }>(LAG, [queues]);
      const lagOf = (queue: string): number =>
        Number(found?.rows.find(({ name }) => name === queue)?.seconds ?? 0);
      return Object.fromEntries(queues.map((queue) => [queue, lagOf(queue)]));
    },
    stop: () => boss.stop(),
  };
}

/** With no job there is nothing to queue, so pg-boss is not even loaded. */
export const noQueue: PostgresQueue = {
  pollMs: Infinity,
  repository: () => ({
    queues: [],
    add: async () => undefined,
    lock: async () => undefined,
    putBack: async () => false,
    remove: async () => false,
  }),
  take: async () => [],
  renew: async () => undefined,
  advanceTo: async () => undefined,
  lagSeconds: async () => ({}),
  stop: async () => undefined,
};
