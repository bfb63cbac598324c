import { setTimeout as sleep } from 'node:timers/promises';
import type { UseCaseRuntime } from '../../../application/platform/runtime.ts';
import type { JobQueue } from '../../../application/platform/jobs/ports.ts';
import { workOn } from '../../../application/platform/jobs/work-on.ts';
import type { Job } from '../../../application/shared/job.ts';
import { repeat } from '../repeat.ts';
import { openSchedules } from './schedules.ts';

// What is still running then goes to another process, as after a crash.
const STOP_MS = 13_000;
// So that a job which always queues itself fails a test instead of hanging it.
const MAX_ROUNDS = 1000;

export interface Worker {
  /** Takes jobs and fires schedules, in the background, until `stop`. */
  readonly start: () => void;
  /** Runs all that is due by the service's clock, and waits for it. It needs no `start`. */
  readonly runDue: () => Promise<void>;
  readonly stop: () => Promise<void>;
}

/** Each queue has slots of its own, and a slot is filled again as soon as its job ends. */
function openLane(
  runtime: UseCaseRuntime,
  queue: JobQueue,
  job: Job,
  complain: (thrown: unknown) => void,
) {
  const running = new Set<Promise<void>>();
  let [filling, hasBacklog, isOpen] = [Promise.resolve(), false, true];

  async function fillOnce(): Promise<void> {
    const free = job.concurrency - running.size;
    if (free === 0 || !isOpen) return;
    const taken = await queue.take(job.queue, free);
    hasBacklog = taken.length === free;
    for (const queued of taken) {
      const context = { ...queued.cause, serviceWarnings: [] };
      const work = runtime
        .withContext(context, () => workOn(runtime, queued))
        .finally(() => {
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
  return { fill, settled, isBusy: () => running.size > 0, close: () => (isOpen = false) };
}

export async function createWorker(runtime: UseCaseRuntime, queue: JobQueue): Promise<Worker> {
  const complain = (err: unknown): void =>
    runtime.logger.warn({ err }, 'Jobs could not be fetched');
  const lanes = runtime.jobs.map((job) => openLane(runtime, queue, job, complain));
  const fireSchedules = await openSchedules(runtime);
  let stops: (() => void)[] = [];
  let stopped: Promise<void> | undefined;

  async function stop(): Promise<void> {
    for (const stopOne of [...stops, ...lanes.map(({ close }) => close)]) stopOne();
    const settled = Promise.all(lanes.map((lane) => lane.settled()));
    await Promise.race([settled, sleep(STOP_MS, undefined, { ref: false })]);
  }

  return {
    start() {
      if (lanes.length === 0) return;
      const tasks = [fireSchedules, ...lanes.map(({ fill }) => fill)];
      stops = tasks.map((task) => repeat(queue.pollMs, task, complain));
    },
    async runDue() {
      await fireSchedules();
      for (let round = 0; round < MAX_ROUNDS; round++) {
        const wasBusy = lanes.some(({ isBusy }) => isBusy());
        await queue.advanceTo(runtime.now());
        const found = await Promise.all(lanes.map(({ fill, isBusy }) => fill().then(isBusy)));
        if (!wasBusy && !found.includes(true)) return;
        await Promise.all(lanes.map(({ settled }) => settled()));
      }
      throw new Error(`Jobs were still due after ${MAX_ROUNDS} rounds`);
    },
    stop: () => (stopped ??= stop()),
  };
}
