import { err, ok } from 'neverthrow';
import type { JobId, StoredSchedule } from '../../../application/platform/jobs/ports.ts';
import { runWithNoCaller } from '../../../application/platform/run.ts';
import type { UseCaseRuntime } from '../../../application/platform/runtime.ts';
import type { Job, Tick } from '../../../application/shared/job.ts';
import { inTransaction } from '../../../application/shared/store.ts';
import type { CronTimes } from './cron-times.ts';

/** Every run has this key, so that at most one waits. */
const KEY = '$schedule';

/**
 * Of all the processes that get here for one time, one moves the schedule and queues the run. False,
 * with nothing changed, while an earlier run is under way.
 */
async function fire(runtime: UseCaseRuntime, { queue, attempts }: Job, at: Date): Promise<boolean> {
  const fired = await runtime.store.transaction(async ({ jobSchedules, jobQueues }) => {
    if (!(await jobSchedules.advance(queue, at))) return ok();
    const earlier = await jobQueues.lock({ queue, key: KEY });
    if (earlier?.isRunning) return err();
    // The count goes on, or a job that always fails and often fires would never give up.
    const attempt = Math.min(earlier?.attempt ?? 1, attempts);
    const payload: Tick = { at: at.toISOString() };
    const { traceIds: cause } = runWithNoCaller(runtime);
    await jobQueues.add([{ id: runtime.newId<JobId>(), queue, key: KEY, payload, attempt, cause }]);
    return ok();
  });
  return fired.isOk();
}

/** With no definition stored, all that tells is whether it last fired at one of its own times. */
function isUnchanged(stored: StoredSchedule, definition: string, times: CronTimes): boolean {
  const last = stored.firedFor.getTime();
  return stored.definition ? stored.definition === definition : times.after(last - 1) === last;
}

/** Gives the first time that has not fired. One that is new or has changed starts from now. */
function resume(
  { store, now }: UseCaseRuntime,
  queue: string,
  definition: string,
  times: CronTimes,
): Promise<number> {
  return inTransaction(store, async ({ jobSchedules }) => {
    const stored = await jobSchedules.find(queue);
    const firedFor = stored && isUnchanged(stored, definition, times) ? stored.firedFor : now();
    await jobSchedules.define(queue, { firedFor, definition });
    return times.after(firedFor.getTime());
  });
}

/** Gives a function that queues the jobs whose time has come. Times that were missed count as one. */
export async function openSchedules(runtime: UseCaseRuntime): Promise<() => Promise<void>> {
  const schedules: { job: Job; times: CronTimes; next: number }[] = [];
  for (const job of runtime.jobs) {
    if (!job.schedule) continue;
    const { cron, timeZone = 'UTC' } = job.schedule;
    const { cronTimes } = await import('./cron-times.ts');
    let times: CronTimes;
    try {
      times = cronTimes(cron, timeZone, job.queue);
      times.after(runtime.now().getTime());
    } catch (cause) {
      throw new Error(
        `The schedule of the job "${job.name}" is not valid: "${cron}" in ${timeZone}. ${String(cause)}`,
        { cause },
      );
    }
    schedules.push({
      job,
      times,
      next: await resume(runtime, job.queue, `${cron} ${timeZone}`, times),
    });
  }

  return async () => {
    const now = runtime.now().getTime();
    for (const schedule of schedules) {
      const { job, times, next } = schedule;
      if (next <= now && (await fire(runtime, job, new Date(times.latest(next, now)))))
        schedule.next = times.after(now);
    }
  };
}
