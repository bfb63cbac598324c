import type { Checked } from '../../../domain/shared/id.ts';
import type { KeepsCopies } from '../../shared/copies.ts';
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
  /** It replaces the job that has this key. A job that comes out of a queue has none. */
  readonly key?: string;
  /** A request answers with its result, so a final error is no failure of the job. */
  readonly awaited?: true;
}

export interface JobKey {
  readonly queue: string;
  readonly key: string;
}

export const isJob = (entry: QueuedJob | JobKey): entry is QueuedJob => 'id' in entry;

/** The way into the queues. Changes join the transaction, and are dropped by a rollback. */
export interface JobRepository extends Partial<KeepsCopies> {
  readonly queues: readonly string[];
  /** Removes the jobs that have any of these keys, even if they run. Then adds those that are jobs. */
  add(entries: readonly (QueuedJob | JobKey)[]): Promise<void>;
  /** Finds the job with this key, and keeps workers from taking it. */
  lock(key: JobKey): Promise<{ attempt: number; isRunning: boolean } | undefined>;
  /** Makes a job that was taken wait again, with its key. Says whether it was still there. */
  putBack(job: QueuedJob): Promise<boolean>;
  /** Says whether it was still there. */
  remove(job: Pick<QueuedJob, 'id' | 'queue'>): Promise<boolean>;
}

/** The way out. A job that is taken and never removed comes back, as its next attempt. */
export interface JobQueue {
  /** How often it is worth asking for jobs. */
  readonly pollMs: number;
  /**
   * Hands over up to `limit` jobs that are due, each to one taker, in no set order. Of a job with a
   * schedule it hands over one, and none while another is out.
   */
  take(queue: string, limit: number): Promise<QueuedJob[]>;
  /** Keeps a job that was taken from coming back, for a few seconds more. */
  renew(job: QueuedJob): Promise<void>;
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

export interface StoredSchedule {
  /** Its times up to this one are done with. */
  readonly firedFor: Date;
  /** Its expression and its zone. Earlier releases stored none. */
  readonly definition: string | null;
}

export interface ScheduleRepository {
  find(queue: string): Promise<StoredSchedule | undefined>;
  /** Does nothing if it has this definition already, and never moves its time back. */
  define(queue: string, schedule: StoredSchedule): Promise<void>;
  /** Moves the schedule's time forward. True, for one caller only, if it was earlier before. */
  advance(queue: string, to: Date): Promise<boolean>;
}

export interface JobRepositories {
  readonly jobQueues: JobRepository;
  readonly jobFailures: FailureRepository<JobId, FailedJob>;
  readonly jobSchedules: ScheduleRepository;
}
