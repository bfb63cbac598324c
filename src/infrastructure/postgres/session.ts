import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import type pg from 'pg';
import type { Trace } from '../../application/shared/telemetry.ts';
import { fromDriver } from './errors.ts';

export type Query = (
  statement: string | pg.QueryConfig,
  values?: unknown[],
) => Promise<pg.QueryResult<Record<string, unknown>>>;

/** What a Postgres repository is built from. Both members use the same connection. */
export interface PostgresSession {
  readonly db: NodePgDatabase;
  /** For libraries that bring their own SQL. */
  readonly query: Query;
}

export interface SessionOptions {
  readonly pooler: boolean;
  readonly trace: Trace;
}

/** Every statement passes through here, to be traced and to have its error made safe. */
export function createSession(
  connection: pg.Pool | pg.PoolClient,
  { pooler, trace }: SessionOptions,
): PostgresSession {
  const query: Query = (statement, values) => {
    const config = typeof statement === 'string' ? { text: statement } : statement;
    return trace('query', { kind: 'client' }, async (span) => {
      span?.rename(config.text.trimStart().split(/\W/, 1).join().toUpperCase());
      span?.set({ 'db.system.name': 'postgresql', 'db.query.text': config.text });
      try {
        return await connection.query(pooler ? { ...config, name: undefined } : config, values);
      } catch (thrown) {
        throw fromDriver(thrown);
      }
    });
  };
  // Outside `db.transaction`, which the store replaces, drizzle calls nothing but `query`.
  return { db: drizzle({ client: { query } as unknown as pg.Client }), query };
}
