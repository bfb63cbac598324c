import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import type { Store } from '../../application/shared/store.ts';
import { findCause, Unavailable } from '../../application/shared/thrown.ts';
import { lostARace, StaleStatement, waitedForOthers } from './errors.ts';
import { ping } from './ping.ts';
import { connect } from './pool.ts';
import { forRepositories } from './savepoints.ts';
import { createSession, type PostgresSession, type SessionOptions } from './session.ts';
import { attemptTransaction, type BoundConnection } from './transaction.ts';
import { beginningOf } from './turns.ts';
import { openStatementQueue } from './batching/statement-queue.ts';

const ATTEMPTS = 4;
// The time limit ends them sooner, where there is one.
const SERIALIZABLE_ATTEMPTS = 200;

/** Drizzle's own `transaction` commits an Err, and leaks the connection when BEGIN fails. */
export function createPostgresStore<R>(
  pool: pg.Pool,
  options: SessionOptions,
  build: (session: PostgresSession) => R,
): Store<R> {
  const pooled = createSession(pool, { ...options, readOnly: true });

  function bind(client: pg.PoolClient, own: SessionOptions): BoundConnection<R> {
    const queue = openStatementQueue(client);
    const session = createSession(queue, own);
    return { client, queue, session, repositories: build(forRepositories(session, true)) };
  }

  // Each connection has repositories of its own, so a prepared statement cannot stray from the
  // transaction that it is used in.
  const known = new WeakMap<pg.PoolClient, BoundConnection<R>>();
  function boundTo(client: pg.PoolClient): BoundConnection<R> {
    const bound = known.get(client) ?? bind(client, options);
    known.set(client, bound);
    return bound;
  }

  return {
    reads: build(forRepositories(pooled, false)),
    async transaction(work, timeLeft = () => Infinity, { serializable = false } = {}) {
      let prepares = true;
      for (let attempt = 1; ; attempt++) {
        try {
          const client = await connect(pool);
          // As behind a pooler, a session then sends each statement afresh.
          const bound = prepares ? boundTo(client) : bind(client, { ...options, pooler: true });
          return await attemptTransaction(
            bound,
            beginningOf(attempt, serializable),
            work,
            timeLeft,
          );
        } catch (thrown) {
          // The other connections may be as stale as that one was.
          if (findCause(thrown, StaleStatement)) prepares = false;
          else if (lostARace(thrown) || (serializable && waitedForOthers(thrown)))
            await sleep(Math.random() * 20 * Math.min(attempt, ATTEMPTS));
          else throw thrown;
          if (attempt >= (serializable ? SERIALIZABLE_ATTEMPTS : ATTEMPTS) || timeLeft() <= 0)
            throw new Unavailable(`A transaction gave up after ${attempt} attempts`, {
              cause: thrown,
            });
        }
      }
    },
    ping: () => ping(pool),
  };
}
