import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import type { Adapters } from '../shared/calls.ts';
import type { Context } from '../shared/context.ts';
import type { Job } from '../shared/job.ts';
import type { Store } from '../shared/store.ts';
import type { Logger, Metrics, Trace } from '../shared/telemetry.ts';
import type { IdempotencyRepository } from './idempotency.ts';
import type { JobRepositories } from './jobs/ports.ts';
import type { WithContext } from '../shared/request-context.ts';

export interface CoreRepositories extends JobRepositories {
  readonly idempotencyKeys: IdempotencyRepository;
}

/** All that it takes to run a use case, for a request or as a job. */
export interface UseCaseRuntime<Repositories = unknown> extends Pick<Context, 'now' | 'newId'> {
  readonly store: Store<Repositories & CoreRepositories>;
  readonly lookups: Adapters;
  readonly effects: Adapters;
  readonly jobs: readonly Job[];
  readonly logger: Logger;
  readonly metrics: Metrics;
  readonly trace: Trace;
  readonly withContext: WithContext;
  /** Throws `Unavailable` after `ms`. The work cannot be stopped, but can ask what time is left. */
  readonly within: <T>(ms: number, work: (timeLeft: () => number) => Promise<T>) => Promise<T>;
  /** As `within`, with a signal for the work and its adapters. A stop aborts it too, with `CutOff`. */
  readonly abortable: <T>(
    ms: number,
    work: (timeLeft: () => number, signal: AbortSignal) => Promise<T>,
  ) => Promise<T>;
  /** A short hash. */
  readonly digest: (text: string) => string;
  /** The error that a thrown value stands for. */
  readonly translate: (thrown: unknown) => Failure;
  /** Puts warnings in the form that a response has them. */
  readonly describe: (warnings: readonly Warning[], at: Date) => object[];
}

export function jobOn({ jobs }: UseCaseRuntime, queue: string): Job {
  const found = jobs.find((job) => job.queue === queue);
  if (!found) throw new Error(`The job "${queue}" is not among the jobs of any feature`);
  return found;
}
