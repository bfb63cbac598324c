import { err, ok, type Result } from 'neverthrow';
import pg from 'pg';
import { AdapterError, findCause, Refused, Unavailable } from '../../application/shared/thrown.ts';
import { stillInUse } from '../../domain/shared/errors.ts';
import { tlsCure } from './tls.ts';
import { refusalOfValues } from './unfit-values.ts';

/** Postgres refused a statement, or the memory store did as Postgres would. */
export class QueryFailed extends AdapterError {
  override name = 'QueryFailed';
  readonly sqlState: string;
  readonly constraint: string | undefined;

  constructor({
    code = '',
    message,
    constraint,
  }: {
    code?: string;
    message: string;
    constraint?: string;
  }) {
    // The messages of data errors (22) and of RAISE (P0) quote values.
    super(`SQLSTATE ${code}${/^(22|P0)/.test(code) ? '' : `: ${message}`}`);
    this.sqlState = code;
    this.constraint = constraint;
  }
}

/** A prepared statement failed, perhaps only because its tables have changed since. */
export class StaleStatement extends QueryFailed {}

// A prepared statement keeps the types of its results (0A000) and of its parameters. The old types
// may no longer fit a column (42) or a value (22), or be gone (XX000), as it may be itself (26000).
const STALE = /^(0A000|42(?!501)|22003|22P02|XX000|26000)/;

// Connection, resources, shutdown and time limits, I/O, lock wait, idle transaction, a standby.
const DOWN = /^(08|53|57|58|55P03|25P03|25006)/;

export const ABORTED = '25P02';

class PostgresUnavailable extends Unavailable {
  sqlState?: string;
}

export const sqlStateOf = (thrown: unknown): string | undefined =>
  (findCause(thrown, QueryFailed) ?? findCause(thrown, PostgresUnavailable))?.sqlState;

/** For a statement that did not run, because one before it in its batch was refused. */
export const skippedAfter = (cause: Error): Error =>
  findCause(cause, QueryFailed) && !lostARace(cause) && !(cause instanceof StaleStatement)
    ? Object.assign(
        new QueryFailed({ code: ABORTED, message: 'an earlier statement has failed' }),
        { cause },
      )
    : cause;

export function unreachable(thrown: unknown): Unavailable {
  // A refused connection to a name with several addresses has a code, but no message.
  const { message, code = '' } = thrown as NodeJS.ErrnoException;
  const reason = message || code || 'no reason given';
  const cure = reason.includes('unsupported startup parameter')
    ? 'Behind PgBouncer, set DATABASE_POOLER=true'
    : tlsCure(`${code} ${reason}`);
  const said = `Postgres is unavailable: ${reason}${cure ? `. ${cure}` : ''}`;
  return Object.assign(new PostgresUnavailable(said), { sqlState: code });
}

/** Replaces a driver's error, whose fields quote the caller's data, with one that is safe to log. */
export function fromDriver(
  thrown: unknown,
  { name, text = '', values = [] }: { name?: string; text?: string; values?: unknown[] } = {},
): AdapterError {
  if (!(thrown instanceof pg.DatabaseError)) return unreachable(thrown);
  const { code = '', routine } = thrown;
  // Postgres has this code for a missing parameter. PgBouncer has it for all, and names no routine.
  const isOurMistake = code === '08P01' && routine !== undefined;
  if (DOWN.test(code) && !isOurMistake) return unreachable(thrown);
  if (name && STALE.test(code)) return new StaleStatement(thrown);
  const failed = new QueryFailed(thrown);
  if (code.startsWith('22')) return refusalOfValues(thrown, values, failed) ?? failed;
  return /^23(503|001)/.test(code) && /^\s*delete\b/i.test(text) ? whileInUse(failed) : failed;
}

/** For a delete that a foreign key has refused. `unlessViolated` can still give it its own error. */
export const whileInUse = (cause: QueryFailed): Refused => new Refused(stillInUse(), cause);

/** A deadlock or a serialisation failure: the transaction did nothing, and may be run again. */
export function lostARace(thrown: unknown): boolean {
  return ['40P01', '40001'].includes(sqlStateOf(thrown) ?? '');
}

/**
 * Others had the lock or every connection for too long. Or one stored its idempotency key just
 * after our snapshot, which a new attempt sees.
 */
export function waitedForOthers(thrown: unknown): boolean {
  return (
    sqlStateOf(thrown) === '55P03' ||
    findCause(thrown, QueryFailed)?.constraint === 'idempotency_keys_pkey' ||
    Boolean(findCause(thrown, Unavailable)?.message.includes('timeout exceeded when trying'))
  );
}

/**
 * Turns the violation of a named constraint into the error that it stands for, on either store.
 * A write to a memory table throws at once, so give it as a function.
 */
export async function unlessViolated<E>(
  statement: PromiseLike<unknown> | (() => unknown),
  errors: Readonly<Record<string, E>>,
): Promise<Result<void, E>> {
  try {
    await (typeof statement === 'function' ? statement() : statement);
    return ok();
  } catch (thrown) {
    const error = errors[findCause(thrown, QueryFailed)?.constraint ?? ''];
    if (error === undefined) throw thrown;
    return err(error);
  }
}
