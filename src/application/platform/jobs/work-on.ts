import { secondsAfter } from '../../../domain/shared/backoff.ts';
import type { Failure, Warning } from '../../../domain/shared/declaration.ts';
import type { Job } from '../../shared/job.ts';
import { inTransaction } from '../../shared/store.ts';
import { Unavailable } from '../../shared/thrown.ts';
import { openWarningLog } from '../../shared/warning-log.ts';
import { jobOn, type UseCaseRuntime } from '../runtime.ts';
import type { QueuedJob } from './ports.ts';
import { isRetryable, runJob } from './run-job.ts';

type Fate = 'done' | 'refused' | 'will be retried' | 'gave up';

/** With `err`, the error stands for that thrown value. */
interface Ending {
  readonly error?: Failure;
  readonly err?: unknown;
  readonly warnings: readonly Warning[];
}

async function attempt(runtime: UseCaseRuntime, job: Job, queued: QueuedJob): Promise<Ending> {
  const warningLog = openWarningLog();
  try {
    // A job that kills its process is never heard of again, except by its count.
    if (queued.attempt > job.attempts) throw new Unavailable('Its last attempt never ended');
    const outcome = await runJob(runtime, queued, warningLog);
    return outcome.isErr() ? outcome.error : { warnings: outcome.value.warnings };
  } catch (thrown) {
    return { error: runtime.translate(thrown), err: thrown, warnings: warningLog.all() };
  }
}

function fateOf(job: Job, { attempt, awaited }: QueuedJob, { error, ...thrown }: Ending): Fate {
  if (!error) return 'done';
  if (!isRetryable(error) && !('err' in thrown)) return awaited ? 'refused' : 'gave up';
  return attempt < job.attempts ? 'will be retried' : 'gave up';
}

/** A worker's turn: one attempt, what follows from it, and one log line. Never rejects. */
export async function workOn(runtime: UseCaseRuntime, queued: QueuedJob): Promise<void> {
  const job = jobOn(runtime, queued.queue);
  const ending = await attempt(runtime, job, queued);
  const { error, warnings: found, ...thrown } = ending;
  const fate = fateOf(job, queued, ending);
  const fields = { job: job.name, jobId: queued.id, attempt: queued.attempt, code: error?.code };

  try {
    await inTransaction(runtime.store, async ({ jobQueues, jobFailures }) => {
      // It is gone if another attempt has finished it meanwhile.
      if (!(await jobQueues.remove(queued)) || !error) return;
      const failedAt = runtime.now();
      if (fate === 'gave up')
        await jobFailures.save({
          job: queued,
          error: { code: error.code, detail: error.detail },
          failedAt,
        });
      if (fate === 'will be retried') {
        const waitMs = secondsAfter(queued.attempt, job.backoff, Math.random()) * 1000;
        const at = new Date(failedAt.getTime() + waitMs);
        await jobQueues.add([{ ...queued, attempt: queued.attempt + 1, at }]);
      }
    });
  } catch (err) {
    runtime.logger.error({ ...fields, err }, `Job ${job.name}: not recorded, so it will run again`);
    return;
  }

  if (fate === 'gave up') runtime.metrics.recordGivenUp(job.name);
  const warnings = found.map(({ code }) => code);
  const level = fate === 'gave up' ? 'error' : error || warnings.length > 0 ? 'warn' : 'info';
  runtime.logger[level]({ ...fields, warnings, ...thrown }, `Job ${job.name}: ${fate}`);
}
