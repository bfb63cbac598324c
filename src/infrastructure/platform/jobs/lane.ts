import { setTimeout as sleep } from 'node:timers/promises';
import type { JobQueue, QueuedJob } from '../../../application/platform/jobs/ports.ts';
import { attempt, record, type Ending } from '../../../application/platform/jobs/work-on.ts';
import type { UseCaseRuntime } from '../../../application/platform/runtime.ts';
import type { Job } from '../../../application/shared/job.ts';
import { findCause, Unavailable } from '../../../application/shared/thrown.ts';

/** Work that heeds its signal has ended by then. */
const WIND_DOWN_MS = 250;

export interface Lane {
  readonly job: Job;
  /** Takes a job for each free slot. */
  readonly fill: () => Promise<void>;
  readonly isBusy: () => boolean;
  /** Waits for the attempts under way, but not for work that has outlived its attempt. */
  readonly settled: () => Promise<unknown>;
  /** Takes no more jobs, waits as `settled` does, and records what is left. */
  readonly close: () => Promise<void>;
}

/** Each queue has slots of its own, and a slot is filled again as soon as its job ends. */
export function openLane(
  runtime: UseCaseRuntime,
  queue: JobQueue,
  job: Job,
  complain: (thrown: unknown) => void,
): Lane {
  const running = new Set<Promise<void>>();
  /** Aborted, but still at work. Each keeps its slot. */
  const overdue = new Set<QueuedJob>();
  const unrecorded = new Map<QueuedJob, Ending>();
  let [filling, hasBacklog, isOpen] = [Promise.resolve(), false, true];

  const fieldsOf = ({ id, attempt }: QueuedJob): object => ({ job: job.name, jobId: id, attempt });
  const inTraceOf = <T>({ cause }: QueuedJob, work: () => T): T =>
    runtime.withContext({ ...cause, serviceWarnings: [] }, work);

  /** While the store is down the ending is kept, so that the outage costs the job no attempt. */
  async function tryToRecord(queued: QueuedJob, ending: Ending): Promise<void> {
    const isFirstTry = !unrecorded.delete(queued);
    await record(runtime, queued, ending).catch((err: unknown) => {
      if (findCause(err, Unavailable)) unrecorded.set(queued, ending);
      if (isFirstTry || !unrecorded.has(queued))
        runtime.logger.error(
          { ...fieldsOf(queued), err },
          `Job ${job.name}: not recorded, so it may run again`,
        );
    });
  }

  async function workOn(queued: QueuedJob): Promise<void> {
    const ending = await attempt(runtime, queued);
    const { rest } = ending;
    if (rest && (await Promise.race([rest, sleep(WIND_DOWN_MS, 'goes on')])) === 'goes on') {
      runtime.logger.warn(fieldsOf(queued), `Job ${job.name}: aborted, but its work goes on`);
      overdue.add(queued);
      void rest.then(() => overdue.delete(queued));
    }
    // The record would let the schedule's next run begin, in any process.
    if (job.schedule && overdue.has(queued)) unrecorded.set(queued, ending);
    else await tryToRecord(queued, ending);
  }

  /** One at a time, so that a locked table holds few of the connections that requests need. */
  async function catchUp(): Promise<void> {
    for (const [queued, ending] of unrecorded) {
      if (job.schedule && overdue.has(queued) && isOpen) await queue.renew(queued);
      else await inTraceOf(queued, () => tryToRecord(queued, ending));
      if (unrecorded.has(queued)) return;
    }
  }

  async function fillOnce(): Promise<void> {
    if (isOpen) await catchUp();
    const free = (job.schedule ? 1 : job.concurrency) - running.size - overdue.size;
    if (free <= 0 || unrecorded.size > 0 || !isOpen) return;
    const taken = await queue.take(job.queue, free);
    hasBacklog = taken.length === free;
    for (const queued of taken) {
      const work = inTraceOf(queued, () => workOn(queued)).finally(() => {
        running.delete(work);
        if (hasBacklog) fill().catch(complain);
      });
      running.add(work);
    }
  }
  function fill(): Promise<void> {
    hasBacklog = false;
    return (filling = filling.then(fillOnce, fillOnce));
  }
  const settled = (): Promise<unknown> => filling.catch(complain).then(() => Promise.all(running));

  return {
    job,
    fill,
    settled,
    isBusy: () => running.size > 0,
    async close() {
      isOpen = false;
      await settled();
      await catchUp();
    },
  };
}
