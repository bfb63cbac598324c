import { err, ok, type Result } from 'neverthrow';
import { system } from '../../../domain/shared/actor.ts';
import type { Category, Failure } from '../../../domain/shared/declaration.ts';
import type { Outcome } from '../../../domain/shared/outcome.ts';
import { callsTo } from '../../shared/calls.ts';
import { running } from '../../shared/running.ts';
import { Unavailable } from '../../shared/thrown.ts';
import { basicsOf, type Host } from '../host.ts';
import { bookmark, note, type Notes } from '../notes.ts';
import { jobOn, openOutbox } from '../outbox.ts';
import type { AnyUseCase } from '../read.ts';
import type { QueuedJob } from './ports.ts';

const passing: readonly Category[] = [
  'timeout',
  'rate_limited',
  'unexpected',
  'bad_gateway',
  'unavailable',
  'gateway_timeout',
];

/** Whether another attempt may end differently. */
export const mayPass = ({ category }: Failure): boolean => passing.includes(category);

function contextFor(
  host: Host,
  { id, cause }: QueuedJob,
  notes: Notes,
  timeLeft: () => number,
): object {
  const { trace } = host;
  const basics = basicsOf(host, notes);
  let inTransaction = false;
  // The next attempt may have begun by now, so this one must start nothing more.
  function checkTime(): void {
    if (timeLeft() <= 0) throw new Unavailable('The attempt ran out of time');
  }
  function check(): void {
    checkTime();
    // For what the compiler cannot see: a job's context that was smuggled into its transaction.
    if (inTransaction)
      throw new Error('A job must not wait for anything while its transaction is open');
  }

  async function transaction(useCase: AnyUseCase, input: unknown): Promise<Outcome<unknown>> {
    check();
    inTransaction = true;
    const rewind = bookmark(notes);
    try {
      const ended = await host.store.transaction(async (store) => {
        rewind(); // After a deadlock this runs again.
        const { close, ...outbox } = openOutbox(host, cause, notes);
        const context = { ...basics, ...outbox, store, actor: system, expectedVersions: 'any' };
        const outcome = await useCase(input, context);
        if (outcome.isErr()) return err(outcome);
        await store.jobQueues.add(close(outcome.value.warnings));
        checkTime();
        return ok(outcome);
      }, timeLeft);
      return ended.isOk() ? ended.value : ended.error;
    } finally {
      inTransaction = false;
    }
  }

  return {
    ...basics,
    jobId: id,
    store: host.store.reads,
    lookups: callsTo(host.lookups, trace, check),
    effects: callsTo(host.effects, trace, check),
    transaction: (useCase: AnyUseCase, input: unknown) => running(transaction(useCase, input)),
  };
}

/** Makes one attempt, for a worker or for the request that awaits the job. */
export async function runJob(
  host: Host,
  queued: QueuedJob,
  notes: Notes,
): Promise<Result<unknown, Failure>> {
  const { name, useCase, timeoutSeconds } = jobOn(host, queued.queue);
  const startedAt = Date.now();
  let ended: 'done' | 'failed' = 'failed';
  try {
    return await host.trace(
      name,
      { kind: 'consumer', parent: queued.cause.traceparent },
      async (span) => {
        span?.set({
          'messaging.operation.type': 'process',
          'messaging.destination.name': queued.queue,
          'messaging.message.id': queued.id,
          'job.attempt': queued.attempt,
        });
        const run = (timeLeft: () => number): Promise<Outcome<unknown>> =>
          (useCase as AnyUseCase)(queued.payload, contextFor(host, queued, notes, timeLeft));
        const result = note(notes, await host.within(timeoutSeconds * 1000, run));
        if (result.isOk()) ended = 'done';
        else span?.markFailed();
        return result;
      },
    );
  } finally {
    host.metrics.recordJob(name, ended, (Date.now() - startedAt) / 1000);
  }
}
