import type { KeepsCopies } from './copies.ts';
import type { Page, PageRequest } from './page.ts';

/** Work that failed, kept for an admin to see and to retry: a job, or a webhook's delivery. */
export interface FailureRepository<Id, Failed> extends Partial<KeepsCopies> {
  /** Adds or replaces the record. */
  save(failed: Failed): Promise<void>;
  find(id: Id): Promise<Failed | undefined>;
  /** Removes the record and gives it, to one caller only. */
  take(id: Id): Promise<Failed | undefined>;
  /** Newest first. */
  list(page: PageRequest<Id>): Promise<Page<Failed, Id>>;
  /** Removes up to `limit` records, and says how many. */
  removeOlderThan(moment: Date, limit: number): Promise<number>;
}

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

export const removeOldFailures = (
  failures: FailureRepository<unknown, unknown>,
  now: Date,
  limit: number,
): Promise<number> => failures.removeOlderThan(new Date(now.getTime() - KEPT_MS), limit);
