import type {
  FailedJob,
  JobRepositories,
  StoredSchedule,
} from '../../../application/platform/jobs/ports.ts';
import { memoryFailures } from '../../memory/failures.ts';
import type { MemorySession } from '../../memory/store.ts';
import { failedJobs } from '../core-tables.ts';

export function memoryJobRecords(session: MemorySession): Omit<JobRepositories, 'jobQueues'> {
  const schedules = session.table<StoredSchedule>('platform_schedules');
  return {
    jobFailures: memoryFailures(session, failedJobs, ({ job }: FailedJob) => job.id),
    jobSchedules: {
      find: async (queue) => schedules.get(queue),
      async define(queue, { definition, firedFor }) {
        const before = schedules.get(queue);
        if (before?.definition === definition) return;
        const later = before && before.firedFor > firedFor ? before.firedFor : firedFor;
        schedules.put(queue, { definition, firedFor: later });
      },
      async advance(queue, to) {
        const before = schedules.get(queue);
        if (before && before.firedFor >= to) return false;
        schedules.put(queue, { definition: before?.definition ?? null, firedFor: to });
        return before !== undefined;
      },
    },
  };
}
