import { Unavailable } from '../../application/shared/thrown.ts';
import type { StatementQueue } from './batching/statement-queue.ts';
import { ABORTED, sqlStateOf } from './errors.ts';
import { SILENCE_MS } from './pool.ts';
import type { Query } from './session.ts';

// COMMIT leaves with the deferred statements. If they are so slow that the caller has had its 503,
// only Postgres can still hold it back. So it is told how old the transaction may become.

/** Divides by zero, and so aborts the transaction, if that is older than $1 milliseconds. */
const IN_TIME = {
  name: 'in_time',
  text: `select 1 / (clock_timestamp() < now() + $1 * interval '1 millisecond')::int`,
};
const DIVISION_BY_ZERO = '22012';

const AGE = 'select extract(epoch from clock_timestamp() - now())::float8 * 1000 as ms';

/** A constraint that is checked at COMMIT could wait for a row there, with no time limit. */
const CONSTRAINTS = { name: 'constraints', text: 'set constraints all immediate' };

/** The most that a transaction may lose of its time, to save a round trip. */
const PROMPT_MS = 1000;

/**
 * A moment on our clock by which Postgres had begun the transaction. It is not when we sent BEGIN,
 * which may have waited in a pooler. After a slow first answer, only Postgres knows who was slow.
 */
async function begunBy(queue: StatementQueue, query: Query): Promise<number> {
  const first = queue.firstTrip();
  if (first && first.answeredAt - first.sentAt < PROMPT_MS) return first.answeredAt;
  const { rows } = await query(AGE);
  return performance.now() - Number(rows[0]?.ms);
}

async function commitBy(limit: number, queue: StatementQueue, query: Query): Promise<void> {
  const begunAt = await begunBy(queue, query);
  const constraints = query(CONSTRAINTS);
  // Hanging up on a silent server is a 503 too.
  const endsAt = Math.min(limit, performance.now() + SILENCE_MS * queue.waiting());
  const inTime = query(IN_TIME, [endsAt - begunAt]).catch((thrown: unknown) => {
    const isLate = sqlStateOf(thrown) === DIVISION_BY_ZERO;
    throw isLate ? new Unavailable('The transaction ran out of time') : thrown;
  });
  for (const sent of await Promise.allSettled([constraints, inTime, query('commit')]))
    if (sent.status === 'rejected') throw sent.reason;
}

/** Commits, or throws the error of the first statement that failed. */
export function commit(queue: StatementQueue, query: Query, timeLeft: () => number): Promise<void> {
  return commitBy(performance.now() + timeLeft(), queue, query).catch((thrown: unknown) => {
    const wasIgnored = !queue.failure() && sqlStateOf(thrown) === ABORTED;
    if (wasIgnored) throw new Error('A statement failed, and its error was ignored');
    throw queue.failure() ?? thrown;
  });
}
