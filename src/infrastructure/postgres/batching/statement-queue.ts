import type pg from 'pg';
import { ABORTED, skippedAfter, sqlStateOf } from '../errors.ts';
import { send, type Sent } from './send.ts';
import type { Rows, Statement } from './statement.ts';

/** Where a session sends its statements. A deferred one waits for the next that is not. */
export type Send = (statement: Statement, isDeferred?: boolean) => Promise<Rows>;

/** The statements of one connection, in order. Those that are ready at once travel together. */
export interface StatementQueue {
  readonly send: Send;
  /** How many statements have not left yet. */
  readonly waiting: () => number;
  /** The error of a deferred statement. After it, the queue sends nothing more. */
  readonly failure: () => Error | undefined;
  /** The error of the latest statement that failed by itself. */
  readonly lastError: () => Error | undefined;
  /** When the transaction's first statements left, and when they were answered. */
  readonly firstTrip: () => Trip | undefined;
  /** Readies it for a new transaction, which has this much time. */
  readonly restart: (timeLeft: () => number) => void;
  /** Ends the queue, and refuses what has not left yet. */
  readonly cut: (reason: Error) => void;
}

interface Trip {
  readonly sentAt: number;
  readonly answeredAt: number;
}

interface Entry {
  readonly statement: Statement;
  readonly isDeferred: boolean;
  readonly resolve: (rows: Rows) => void;
  readonly reject: (error: Error) => void;
}

export function openStatementQueue(client: pg.PoolClient): StatementQueue {
  let entries: Entry[] = [];
  let failure: Error | undefined;
  let lastError: Error | undefined;
  let firstTrip: Trip | undefined;
  let timeLeft = (): number => Infinity;
  let isBusy = false;

  function cut(reason: Error): void {
    failure ??= reason;
    for (const { reject } of entries.splice(0)) reject(failure);
  }

  function settle(batch: Entry[], { results, error }: Sent): void {
    if (error && batch[results.length]?.isDeferred) cut(error);
    if (error && sqlStateOf(error) !== ABORTED) lastError = error;
    batch.forEach(({ resolve, reject }, index) => {
      const rows = results[index];
      if (rows) resolve(rows);
      else if (error) reject(index === results.length ? error : skippedAfter(error));
    });
  }

  async function flush(): Promise<void> {
    const batch = entries;
    entries = [];
    const statements = batch.map(({ statement }) => statement);
    const sentAt = performance.now();
    const sent = await send(client, statements, timeLeft()).catch((error: unknown) => {
      cut(error as Error);
      return { results: [], error: error as Error };
    });
    firstTrip ??= { sentAt, answeredAt: performance.now() };
    settle(batch, sent);
    isBusy = false;
    if (entries.some(({ isDeferred }) => !isDeferred)) flushSoon();
  }

  /** Only after the code that is running now has had its say, as that may add more. */
  function flushSoon(): void {
    isBusy = true;
    queueMicrotask(() => process.nextTick(() => void flush()));
  }

  return {
    send: (statement, isDeferred = false) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        entries.push({ statement, isDeferred, resolve, reject });
        if (!isDeferred && !isBusy) flushSoon();
      }),
    waiting: () => entries.length,
    failure: () => failure,
    lastError: () => lastError,
    firstTrip: () => firstTrip,
    restart: (limit) => void ([lastError, firstTrip, timeLeft] = [undefined, undefined, limit]),
    cut,
  };
}
