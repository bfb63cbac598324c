import pg from 'pg';
import type { Logger } from '../../application/shared/telemetry.ts';
import { parseTimestamp } from './columns.ts';
import { unreachable } from './errors.ts';

export interface DatabaseSettings {
  readonly url: string;
  readonly poolSize: number;
  /** Behind a pooler in transaction mode, a session can keep no settings and no statements. */
  readonly pooler: boolean;
}

export const POOL_WAIT_MS = 3000;
export const STATEMENT_MS = 5000;
/** The server's own limit cannot help when the network has gone silent. */
export const SILENCE_MS = STATEMENT_MS + 1000;

// For rows that do not pass through drizzle. No count or number here comes near 2^53.
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);
types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, parseTimestamp);

export function createPool({ url, poolSize, pooler }: DatabaseSettings, logger: Logger): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: poolSize,
    types,
    connectionTimeoutMillis: POOL_WAIT_MS,
    // A new connection has to prepare its statements again, so idle ones are kept for a while.
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    ...(!pooler && {
      statement_timeout: STATEMENT_MS,
      idle_in_transaction_session_timeout: 15_000,
    }),
  });
  pool.on('error', (thrown) => {
    logger.warn({ err: unreachable(thrown) }, 'An idle database connection was lost');
  });
  // The pool listens to idle clients only, and an unheard error ends the process. A busy client's
  // error needs no handling here, since its next query fails too.
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

export function connect(pool: pg.Pool): Promise<pg.PoolClient> {
  return pool.connect().catch((thrown: unknown) => {
    throw unreachable(thrown);
  });
}
