import { Result } from 'neverthrow';
import { runWithNoCaller } from '../../../application/platform/run.ts';
import type { UseCaseRuntime } from '../../../application/platform/runtime.ts';
import { transact } from '../../../application/platform/transact.ts';
import type { Queueable } from '../../../application/shared/context.ts';
import type { Job, Tick } from '../../../application/shared/job.ts';
import { succeed } from '../../../domain/shared/outcome.ts';

/** Of all the processes that get here for one time, one moves the schedule and queues the job. */
const fire = (runtime: UseCaseRuntime, { queue }: Job, at: Date): Promise<unknown> =>
  transact(runWithNoCaller(runtime), {}, async ({ repositories, outbox }) => {
    if (await repositories.jobSchedules.advance(queue, at))
      outbox.enqueue<Queueable<Tick>>({ queue }, { at: at.toISOString() });
    return succeed(undefined);
  });

/**
 * Gives a function that queues the jobs whose time has come. Times that passed while no process
 * ran count as one. A schedule that is new starts with its next time.
 */
export async function openSchedules(runtime: UseCaseRuntime): Promise<() => Promise<void>> {
  const scheduled = runtime.jobs.flatMap((job) =>
    job.schedule ? { ...job.schedule, job, next: 0 } : [],
  );
  if (scheduled.length === 0) return () => Promise.resolve();
  const { CronExpressionParser } = await import('cron-parser');

  const around = Result.fromThrowable(
    ({ cron, timeZone: tz = 'UTC' }: (typeof scheduled)[number], now: number) => {
      const from = (currentDate: number) => CronExpressionParser.parse(cron, { currentDate, tz });
      return {
        last: from(now + 1)
          .prev()
          .toDate(),
        next: from(now).next().getTime(),
      };
    },
  );

  async function fireDue(): Promise<void> {
    const now = runtime.now().getTime();
    for (const schedule of scheduled.filter(({ next }) => next <= now)) {
      const times = around(schedule, now);
      if (times.isErr())
        throw new Error(
          `The schedule of the job "${schedule.job.name}" is not valid: ${String(times.error)}`,
        );
      await fire(runtime, schedule.job, times.value.last);
      schedule.next = times.value.next;
    }
  }
  await fireDue();
  return fireDue;
}
