import { secondsAfter } from '../../../domain/shared/backoff.ts';
import type { Failure, Warning } from '../../../domain/shared/declaration.ts';
import type { Job } from '../../shared/job.ts';
import { inTransaction } from '../../shared/store.ts';
import { Unavailable } from '../../shared/thrown.ts';
import { openWarningLog } from '../../shared/warning-log.ts';
import { jobOn, type UseCaseRuntime } from '../runtime.ts';
import type { JobRepositories, QueuedJob } from './ports.ts';
import { CutOff, isRetryable, runJob } from './run-job.ts';

// A worker's turn has two halves: the attempt, and the record of how it ended.

type Fate = 'done' | 'refused' | 'handed back' | 'will be retried' | 'gave up' | 'no longer queued';

export interface Ending {
  readonly error?: Failure;
  /** The thrown value that the error stands for, if any. */
  readonly err?: unknown;
  readonly warnings: readonly Warning[];
  /** The work of an attempt that was aborted, if that has not ended yet. Never rejects. */
  readonly rest?: Promise<unknown>;
}

/** Never rejects. */
export async function attempt(runtime: UseCaseRuntime, queued: QueuedJob): Promise<Ending> {
  const warningLog = openWarningLog();
  let rest: Ending['rest'];
  try {
    // A job that kills its process is never heard of again, except by its count.
    if (queued.attempt > jobOn(runtime, queued.queue).attempts)
      throw new Unavailable('Its last attempt never ended');
    const outcome = await runJob(runtime, queued, warningLog, (work) => {
      const forget = (): void => (rest = undefined);
      rest = work.then(forget, forget);
    });
    return outcome.isErr() ? outcome.error : { warnings: outcome.value.warnings };
  } catch (err) {
    return { error: runtime.translate(err), err, warnings: warningLog.all(), rest };
  }
}

function fateOf(job: Job, { attempt, awaited }: QueuedJob, { error, ...thrown }: Ending): Fate {
  if (!error) return 'done';
  if (thrown.err instanceof CutOff) return 'handed back';
  if (!isRetryable(error) && !('err' in thrown)) return awaited ? 'refused' : 'gave up';
  return attempt < job.attempts ? 'will be retried' : 'gave up';
}

/** Stores what follows from an attempt, and logs one line. If it rejects, it has done neither. */
export async function record(
  runtime: UseCaseRuntime,
  queued: QueuedJob,
  ending: Ending,
): Promise<void> {
  const job = jobOn(runtime, queued.queue);
  const { error, err } = ending;
  const planned = fateOf(job, queued, ending);

  /** False if the job was replaced or cancelled meanwhile, or another attempt has finished it. */
  async function store({ jobQueues, jobFailures }: JobRepositories): Promise<boolean> {
    const failedAt = runtime.now();
    if (planned === 'handed back') return jobQueues.putBack(queued);
    if (planned === 'will be retried') {
      const waitMs = secondsAfter(queued.attempt, job.backoff, Math.random()) * 1000;
      const at = new Date(failedAt.getTime() + waitMs);
      return jobQueues.putBack({ ...queued, attempt: queued.attempt + 1, at });
    }
    const wasThere = await jobQueues.remove(queued);
    if (wasThere && error && planned === 'gave up') {
      const { code, detail } = error;
      await jobFailures.save({ job: queued, error: { code, detail }, failedAt });
    }
    return wasThere;
  }
  const fate = (await inTransaction(runtime.store, store)) || !error ? planned : 'no longer queued';

  if (fate === 'gave up') runtime.metrics.recordGivenUp(job.name);
  const warnings = ending.warnings.map(({ code }) => code);
  const level = fate === 'gave up' ? 'error' : error || warnings.length > 0 ? 'warn' : 'info';
  const fields = { job: job.name, jobId: queued.id, attempt: queued.attempt, code: error?.code };
  runtime.logger[level]({ ...fields, warnings, err }, `Job ${job.name}: ${fate}`);
}
