import type { FailedJob, JobRepositories } from '../../../application/platform/jobs/ports.ts';
import { memoryFailures } from '../../memory/failures.ts';
import type { MemorySession } from '../../memory/store.ts';
import { failedJobs } from '../core-tables.ts';

export function memoryJobRecords(session: MemorySession): Omit<JobRepositories, 'jobQueues'> {
  const times = session.table<Date>('platform_schedules');
  return {
    jobFailures: memoryFailures(session, failedJobs, ({ job }: FailedJob) => job.id),
    jobSchedules: {
      async advance(queue, to) {
        const before = times.get(queue);
        if (!before || before < to) times.put(queue, to);
        return before !== undefined && before < to;
      },
    },
  };
}
