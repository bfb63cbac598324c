import { system } from '../../../domain/shared/actor.ts';
import type { Category, Failure } from '../../../domain/shared/declaration.ts';
import { type Outcome } from '../../../domain/shared/outcome.ts';
import { callsTo } from '../../shared/calls.ts';
import type { UseCaseIn } from '../../shared/context.ts';
import { running } from '../../shared/running.ts';
import { Unavailable } from '../../shared/thrown.ts';
import type { WarningLog } from '../../shared/warning-log.ts';
import { contextFor } from '../context.ts';
import type { Run } from '../run.ts';
import { jobOn, type UseCaseRuntime } from '../runtime.ts';
import { transact } from '../transact.ts';
import type { QueuedJob } from './ports.ts';

type UseCase = UseCaseIn<object, unknown, unknown>;

const temporary: readonly Category[] = [
  'timeout',
  'rate_limited',
  'unexpected',
  'bad_gateway',
  'unavailable',
  'gateway_timeout',
];

/** A stop has ended the attempt, through no fault of the job. */
export class CutOff extends Unavailable {}

/** Whether another attempt may end differently. */
export const isRetryable = ({ category }: Failure): boolean => temporary.includes(category);

/** The context of a read, with effects and a way to write. */
function jobContext(
  run: Run,
  { id: jobId, queue }: QueuedJob,
  timeLeft: () => number,
  signal: AbortSignal,
): object {
  const { effects, trace } = run.runtime;
  const { serializable } = jobOn(run.runtime, queue);
  let isInTransaction = false;
  function beforeCall(): void {
    // The next attempt may have begun by now, so this one must start nothing more.
    if (timeLeft() <= 0) throw new Unavailable('The attempt ran out of time');
    // For what the compiler cannot see: a job's context that was smuggled into its transaction.
    if (isInTransaction)
      throw new Error('A job must not wait for anything while its transaction is open');
  }

  async function transaction(useCase: UseCase, input: unknown): Promise<Outcome<unknown>> {
    beforeCall();
    isInTransaction = true;
    try {
      return await transact(run, { timeLeft, serializable }, ({ context }) =>
        useCase(input, context),
      );
    } finally {
      isInTransaction = false;
    }
  }

  return {
    ...contextFor({ ...run, beforeCall }),
    jobId,
    signal,
    effects: callsTo(effects, trace, beforeCall),
    transaction: (useCase: UseCase, input: unknown) => running(transaction(useCase, input)),
  };
}

/**
 * Makes one attempt, for a worker or for the request that awaits the job. It throws as soon as the
 * attempt is aborted. `watch` gets the work itself, which may go on after that.
 */
export async function runJob(
  runtime: UseCaseRuntime,
  queued: QueuedJob,
  warningLog: WarningLog,
  watch?: (work: Promise<unknown>) => void,
): Promise<Outcome<unknown>> {
  const { name, useCase, timeoutSeconds } = jobOn(runtime, queued.queue);
  const run = { runtime, actor: system, traceIds: queued.cause, warningLog };
  const startedAt = Date.now();
  let ended: 'done' | 'failed' = 'failed';
  try {
    return await runtime.trace(
      name,
      { kind: 'consumer', parent: queued.cause.traceparent },
      async (span) => {
        span?.set({
          'messaging.operation.type': 'process',
          'messaging.destination.name': queued.queue,
          'messaging.message.id': queued.id,
          'job.attempt': queued.attempt,
        });
        const outcome = await runtime.abortable(timeoutSeconds * 1000, (timeLeft, signal) => {
          const work = (useCase as UseCase)(
            queued.payload,
            jobContext(run, queued, timeLeft, signal),
          );
          watch?.(work);
          return work;
        });
        if (outcome.isOk()) ended = 'done';
        else span?.markFailed();
        return outcome;
      },
    );
  } finally {
    runtime.metrics.recordJob(name, ended, (Date.now() - startedAt) / 1000);
  }
}
