import type { Checked } from '../../../domain/shared/id.ts';
import type { FailureRepository } from '../../shared/failures.ts';
import type { TraceIds } from '../../shared/request-context.ts';

export type JobId = Checked<'JobId'>;

export interface QueuedJob {
  readonly id: JobId;
  readonly queue: string;
  readonly payload: object;
  /** Counts from 1. */
  readonly attempt: number;
  readonly cause: TraceIds;
  /** Not before this time. */
  readonly at?: Date;
  /** A request answers with its result, so a final error is no failure of the job. */
  readonly awaited?: true;
}

/** The way into the queues. Changes join the transaction, and are dropped by a rollback. */
export interface JobRepository {
  readonly queues: readonly string[];
  add(jobs: readonly QueuedJob[]): Promise<void>;
  /** Says whether it was still there. */
  remove(job: Pick<QueuedJob, 'id' | 'queue'>): Promise<boolean>;
}

/** The way out. A job that is taken and never removed comes back, as its next attempt. */
export interface JobQueue {
  /** How often it is worth asking for jobs. */
  readonly pollMs: number;
  /** Hands over up to `limit` jobs that are due, each to one taker, in no set order. */
  take(queue: string, limit: number): Promise<QueuedJob[]>;
  /** Makes due now what would be due by this time. For tests, whose clock runs ahead. */
  advanceTo(time: Date): Promise<void>;
  /** By queue: how long the oldest job that is due has waited. */
  lagSeconds(): Promise<Record<string, number>>;
  stop(): Promise<void>;
}

/** A job that gave up. */
export interface FailedJob {
  readonly job: QueuedJob;
  readonly error: { readonly code: string; readonly detail: string };
  readonly failedAt: Date;
}

export interface ScheduleRepository {
  /** Moves the schedule's time forward. True, for one caller only, if it was earlier before. */
  advance(queue: string, to: Date): Promise<boolean>;
}

export interface JobRepositories {
  readonly jobQueues: JobRepository;
  readonly jobFailures: FailureRepository<JobId, FailedJob>;
  readonly jobSchedules: ScheduleRepository;
}
