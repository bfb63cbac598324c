import { err, ok } from 'neverthrow';
import { warningsOf, type Outcome } from '../../domain/shared/outcome.ts';
import type { Job } from '../shared/job.ts';
import { Unavailable } from '../shared/thrown.ts';
import { contextFor, type InTransaction } from './context.ts';
import { openOutbox, type Outbox } from './outbox.ts';
import type { Run } from './run.ts';
import type { CoreRepositories } from './runtime.ts';

export interface Transaction {
  readonly repositories: CoreRepositories;
  /** For its use cases. */
  readonly context: object;
  readonly outbox: Outbox;
}

export interface Options extends Pick<InTransaction, 'dryRun' | 'expectedVersions'> {
  /** The milliseconds after which nobody waits, and no commit may begin. */
  readonly timeLeft?: () => number;
  readonly serializable?: boolean;
  /** The job that the request will run itself, if `work` queues it. */
  readonly awaits?: Job;
}

/**
 * The one transaction of requests, jobs, scripts and seeds. A success commits, together with the
 * jobs and events in its outbox. An error, a throw and a dry run roll back. Postgres's BEGIN and
 * COMMIT are in src/infrastructure/postgres/transaction.ts.
 */
export async function transact<T>(
  run: Run,
  { dryRun, expectedVersions, timeLeft, serializable, awaits }: Options,
  work: (transaction: Transaction) => Promise<Outcome<T>>,
): Promise<Outcome<T>> {
  const rewind = run.warningLog.bookmark();
  const ended = await run.runtime.store.transaction(
    async (repositories) => {
      rewind(); // After a conflict the store runs this again.
      const outbox = openOutbox(run, awaits);
      const context = contextFor(run, { repositories, outbox, dryRun, expectedVersions });
      const outcome = await work({ repositories, context, outbox });

      const commits = outcome.isOk() && !dryRun;
      if (commits) await repositories.jobQueues.add(outbox.close(warningsOf(outcome)).jobs);
      if (timeLeft && timeLeft() <= 0) throw new Unavailable('The transaction ran out of time');
      // The store commits on Ok, and rolls back on Err. The Outcome comes out of either.
      return commits ? ok(outcome) : err(outcome);
    },
    timeLeft,
    { serializable },
  );
  return ended.isOk() ? ended.value : ended.error;
}
