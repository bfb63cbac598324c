import type { Db, PgBoss } from 'pg-boss';
import { isJob, type JobRepository } from '../../../application/platform/jobs/ports.ts';
import type { Job } from '../../../application/shared/job.ts';
import { nameFor } from '../../postgres/prepared.ts';
import type { PostgresSession } from '../../postgres/session.ts';
import { fromRow, toData, toStoredKey, type Row } from './job-rows.ts';
import { leaseSeconds } from './lease.ts';
import { ERASE, LOCK_KEYED, LOCK_KEYS, PUT_BACK, REMOVE, REMOVE_KEYED } from './pg-boss-sql.ts';

// So that each statement ends well within its time.
const BATCH = 1000;
const YEAR_SECONDS = 365 * 24 * 60 * 60;

function* inBatches<T>(items: readonly T[]): Generator<T[]> {
  for (let at = 0; at < items.length; at += BATCH) yield items.slice(at, at + BATCH);
}

export function pgBossRepository(
  boss: PgBoss,
  jobs: readonly Job[],
  { query, deferred }: PostgresSession,
): JobRepository {
  // pg-boss has one statement for each queue.
  const names = new Map<string, string>();
  const db: Db = {
    executeSql(text, values) {
      if (!names.has(text)) names.set(text, nameFor(text));
      return deferred.query({ name: names.get(text), text }, values);
    },
  };

  return {
    queues: jobs.map(({ queue }) => queue),
    async add(entries) {
      for (const queue of new Set(entries.map((entry) => entry.queue).sort())) {
        const own = entries.filter((entry) => entry.queue === queue);
        const keys = own.flatMap(({ key }) => toStoredKey(key) ?? []);
        if (keys.length > 0) await deferred.query(LOCK_KEYS, [queue, keys]);
        for (const batch of inBatches(keys)) await deferred.query(REMOVE_KEYED, [queue, batch]);

        const job = jobs.find((one) => one.queue === queue);
        if (!job) continue;
        const rows = own.filter(isJob).map((one) => ({
          id: one.id,
          data: toData(one),
          startAfter: one.at,
          singletonKey: toStoredKey(one.key),
          expireInSeconds: leaseSeconds(job),
          retentionSeconds: YEAR_SECONDS,
        }));
        for (const batch of inBatches(rows)) await boss.insert(queue, batch, { db });
      }
    },
    async lock({ queue, key }) {
      const { rows } = await query(LOCK_KEYED, [queue, [toStoredKey(key)]]);
      const [row] = rows as unknown as (Row & { state: string })[];
      return row && { attempt: fromRow(queue, row).attempt, isRunning: row.state === 'active' };
    },
    async putBack(job) {
      const values = [
        job.queue,
        job.id,
        JSON.stringify(toData(job)),
        job.at?.toISOString() ?? null,
      ];
      return (await query(PUT_BACK, values)).rowCount === 1;
    },
    eraseCopies: async (spellings) => (await query(ERASE, [...spellings])).rowCount ?? 0,
    remove: async ({ queue, id }) =>
      (await query({ name: 'remove_job', text: REMOVE }, [queue, id])).rowCount === 1,
  };
}
