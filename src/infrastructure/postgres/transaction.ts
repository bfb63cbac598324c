import type { Result } from 'neverthrow';
import type pg from 'pg';
import { findCause, Unavailable } from '../../application/shared/thrown.ts';
import { commit } from './commit.ts';
import { lostARace, StaleStatement } from './errors.ts';
import { localSettingsOf } from './pool.ts';
import type { PostgresSession } from './session.ts';
import type { StatementQueue } from './batching/statement-queue.ts';

/** A connection, with the repositories that use it. */
export interface BoundConnection<R> {
  readonly client: pg.PoolClient;
  readonly queue: StatementQueue;
  readonly session: PostgresSession;
  readonly repositories: R;
}

/** Says whether the connection is fit for reuse. Its failure must not hide the first error. */
const rollBack = ({ session }: BoundConnection<unknown>): Promise<boolean> =>
  session.query('rollback').then(
    () => true,
    () => false,
  );

/** One attempt. It releases the connection, or destroys it if it cannot be trusted. */
export async function attemptTransaction<R, T, E>(
  bound: BoundConnection<R>,
  beginning: readonly string[],
  work: (repositories: R) => Promise<Result<T, E>>,
  timeLeft: () => number,
): Promise<Result<T, E>> {
  const { client, queue, session, repositories } = bound;
  const begin = [...beginning, ...localSettingsOf(client).statements];
  queue.restart(timeLeft);
  let isFit = false;
  try {
    // BEGIN leaves with the first statement, which Postgres skips if BEGIN fails.
    for (const text of begin) await session.deferred.query(text);
    const result = await work(repositories)
      .finally(() => {
        // Also if the use case has caught it: what it decided then does not count.
        const last = queue.lastError();
        if (last && lostARace(last)) throw last;
      })
      .catch(async (thrown: unknown) => {
        const first = queue.failure() ?? thrown;
        // A silent connection would only make the caller wait again. Closing it rolls back too.
        if (!findCause(first, Unavailable))
          isFit = (await rollBack(bound)) && !findCause(first, StaleStatement);
        throw first;
      });
    if (result.isOk()) {
      await commit(queue, session.query, timeLeft);
      isFit = true;
      return result;
    }
    // With only BEGIN waiting, nothing was tried, so a lost connection need not hide the Err.
    const isEmpty = client.getTransactionStatus() === 'I' && queue.waiting() === begin.length;
    // Deferred statements run before a rollback too, so that a dry run fails as the write would.
    isFit = await rollBack(bound);
    const failure = queue.failure();
    if (failure && !isEmpty) throw failure;
    return result;
  } finally {
    if (!isFit) queue.cut(new Unavailable('The transaction has ended'));
    client.release(!isFit);
  }
}
