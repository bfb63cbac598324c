import type { Db, PgBoss } from 'pg-boss';
import type { JobQueue, JobRepository } from '../../../application/platform/jobs/ports.ts';
import type { Job } from '../../../application/shared/job.ts';
import type { Logger } from '../../../application/shared/telemetry.ts';
import { unreachable } from '../../postgres/errors.ts';
import { connectionTo, SILENCE_MS, type DatabaseSettings } from '../../postgres/pool.ts';
import { nameFor } from '../../postgres/prepared.ts';
import { assumed, keptByPooler, set } from '../../postgres/session-settings.ts';
import type { PostgresSession } from '../../postgres/session.ts';
import { fromRow, toData, type Row } from './job-rows.ts';
import { leaseSeconds } from './lease.ts';

export interface PostgresQueue extends JobQueue {
  repository(session: PostgresSession): JobRepository;
}

const WAITING = `name = any($1) and state < 'active'`;
const LAG = `
  select name, extract(epoch from now() - min(start_after)) as seconds from pgboss.job
  where ${WAITING} and start_after <= now() group by name`;
const ADVANCE = `
  update pgboss.job set start_after = now()
  where ${WAITING} and start_after > now() and start_after <= $2`;
const REMOVE = 'delete from pgboss.job where name = $1 and id = $2';

// So that each statement ends well within its time.
const INSERT_ROWS = 1000;
const YEAR_SECONDS = 365 * 24 * 60 * 60;

// Our workers delete a job as they finish it. Those of format 1 leave that to pg-boss.
const FINISHED = { deleteAfterSeconds: 60 * 60 };

/** pg-boss wraps some of the driver's errors, so only the words are left to go by. */
function explain(thrown: unknown): never {
  const { message } = thrown as Error;
  const cure = /permission denied|must be owner/.test(message)
    ? `. Run the command "migrate" as the database's owner, then grant this role the use of the schema pgboss and its tables`
    : '';
  throw new Error(`The job queue could not be set up: ${message}${cure}`);
}

/** Makes pg-boss's schema if it is missing or old. Otherwise it needs only the right to use rows. */
export async function startPgBoss(
  { url, pooler }: Pick<DatabaseSettings, 'url' | 'pooler'>,
  logger: Logger,
): Promise<PgBoss> {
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
  await boss.getDb().setSessionStatements?.([set(pooler ? keptByPooler : assumed, 'session')]);
  // Of two first starts at once, one can fail to create the schema that the other has just made.
  return boss
    .start()
    .catch(() => boss.start())
    .catch(explain);
}

export async function createPgBossQueue(
  boss: PgBoss,
  jobs: readonly Job[],
): Promise<PostgresQueue> {
  const queues = jobs.map(({ queue }) => queue);
  // pg-boss's own retries are for a process that died. Each counts as an attempt.
  for (const queue of queues)
    await boss
      .createQueue(queue, { ...FINISHED, retryLimit: 1_000_000, retryDelay: 2 })
      .catch(explain);

  // pg-boss has one statement for each queue.
  const names = new Map<string, string>();
  return {
    pollMs: 500,
    repository({ query, deferred }) {
      const db: Db = {
        executeSql(text, values) {
          if (!names.has(text)) names.set(text, nameFor(text));
          return deferred.query({ name: names.get(text), text }, values);
        },
      };
      return {
        queues,
        async add(added) {
          for (const job of jobs) {
            const options = { expireInSeconds: leaseSeconds(job), retentionSeconds: YEAR_SECONDS };
            const rows = added
              .filter(({ queue }) => queue === job.queue)
              .map((one) => ({ ...options, id: one.id, data: toData(one), startAfter: one.at }));
            for (let at = 0; at < rows.length; at += INSERT_ROWS)
              await boss.insert(job.queue, rows.slice(at, at + INSERT_ROWS), { db });
          }
        },
        remove: async ({ queue, id }) =>
          (await query({ name: 'remove_job', text: REMOVE }, [queue, id])).rowCount === 1,
      };
    },
    async take(queue, batchSize) {
      const rows = await boss.fetch<Row['data']>(queue, { batchSize }).catch((thrown: unknown) => {
        throw unreachable(thrown);
      });
      return rows.map((row) => fromRow(queue, row));
    },
    async advanceTo(time) {
      await boss.getDb().executeSql(ADVANCE, [queues, time]);
    },
    async lagSeconds() {
      const found = await boss.getDb().executeSql(LAG, [queues]);
      const rows = found.rows as { name: string; seconds: string }[];
      const lagOf = (queue: string): number =>
        Number(rows.find(({ name }) => name === queue)?.seconds ?? 0);
      return Object.fromEntries(queues.map((queue) => [queue, lagOf(queue)]));
    },
    stop: () => boss.stop(),
  };
}

/** With no job there is nothing to queue, so pg-boss is not even loaded. */
export const noQueue: PostgresQueue = {
  pollMs: Infinity,
  repository: () => ({ queues: [], add: async () => undefined, remove: async () => false }),
  take: async () => [],
  advanceTo: async () => undefined,
  lagSeconds: async () => ({}),
  stop: async () => undefined,
};
