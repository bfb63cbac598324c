import { and, eq, lt, sql } from 'drizzle-orm';
import type { FailedJob, JobRepositories } from '../../../application/platform/jobs/ports.ts';
import { postgresFailures } from '../../postgres/failures.ts';
import type { PostgresSession } from '../../postgres/session.ts';
import { failedJobs, schedules } from '../core-tables.ts';

export function postgresJobRecords(session: PostgresSession): Omit<JobRepositories, 'jobQueues'> {
  const { db } = session;
  return {
    jobFailures: postgresFailures(session, failedJobs, ({ job }: FailedJob) => job.id),
    jobSchedules: {
      find: async (queue) =>
        (await db.select().from(schedules).where(eq(schedules.queue, queue)))[0],
      async define(queue, { definition, firedFor }) {
        await db
          .insert(schedules)
          .values({ queue, definition, firedFor })
          .onConflictDoUpdate({
            target: schedules.queue,
            set: { definition, firedFor: sql`greatest(${schedules.firedFor}, excluded.fired_for)` },
            setWhere: sql`${schedules.definition} is distinct from excluded.definition`,
          });
      },
      async advance(queue, to) {
        await db.insert(schedules).values({ queue, firedFor: to }).onConflictDoNothing();
        const isEarlier = and(eq(schedules.queue, queue), lt(schedules.firedFor, to));
        return (await db.update(schedules).set({ firedFor: to }).where(isEarlier)).rowCount === 1;
      },
    },
  };
}
