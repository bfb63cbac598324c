import { setTimeout as sleep } from 'node:timers/promises';
import type { JobQueue } from '../../../application/platform/jobs/ports.ts';
import type { UseCaseRuntime } from '../../../application/platform/runtime.ts';
import { repeat } from '../repeat.ts';
import { openLane } from './lane.ts';
import { openSchedules } from './schedules.ts';

const GRACE_MS = 13_000;
// If the store is silent for longer, the jobs come back as they do after a crash.
const HAND_BACK_MS = 4000;
// So that a job which always queues itself fails a test instead of hanging it.
const MAX_ROUNDS = 1000;

export interface Worker {
  /** Takes jobs and fires schedules, in the background, until `stop`. */
  readonly start: () => void;
  /** Runs all that is due by the service's clock, and waits for it. It needs no `start`. */
  readonly runDue: () => Promise<void>;
  /** Lets attempts end. Those that take longer than `graceMs` are cut off, and handed back. */
  readonly stop: (graceMs?: number) => Promise<void>;
}

export async function createWorker(
  runtime: UseCaseRuntime,
  queue: JobQueue,
  cutOff: () => void,
): Promise<Worker> {
  const complain = (err: unknown): void =>
    runtime.logger.warn({ err }, 'Jobs could not be fetched');
  const lanes = runtime.jobs.map((job) => openLane(runtime, queue, job, complain));
  const fireSchedules = await openSchedules(runtime);
  let stops: (() => void)[] = [];
  let stopped: Promise<void> | undefined;

  async function stop(graceMs: number): Promise<void> {
    for (const stopOne of stops) stopOne();
    const timer = setTimeout(cutOff, graceMs);
    const closed = Promise.all(lanes.map(({ close }) => close()));
    await Promise.race([closed, sleep(graceMs + HAND_BACK_MS, undefined, { ref: false })]);
    clearTimeout(timer);
  }

  return {
    start() {
      if (lanes.length === 0) return;
      const tasks = [fireSchedules, ...lanes.map(({ fill }) => fill)];
      stops = tasks.map((task) => repeat(queue.pollMs, task, complain));
    },
    async runDue() {
      // A schedule does not fire while it runs.
      for (const { job, settled } of lanes) if (job.schedule) await settled();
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
    stop: (graceMs = GRACE_MS) => (stopped ??= stop(graceMs)),
  };
}
