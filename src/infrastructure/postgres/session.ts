import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import type { Trace } from '../../application/shared/telemetry.ts';
import { AdapterError } from '../../application/shared/thrown.ts';
import { withoutQuoted } from './sql-text.ts';
import type { StatementQueue, Send } from './batching/statement-queue.ts';
import { sendPooled, sendRead } from './batching/pooled.ts';
import { toStatement, type Rows, type Statement } from './batching/statement.ts';

export type Query = (statement: string | pg.QueryConfig, values?: unknown[]) => Promise<Rows>;

/** What a Postgres repository is built from. All of it uses the same connection. */
export interface PostgresSession {
  readonly db: NodePgDatabase;
  /** For libraries that bring their own SQL. */
  readonly query: Query;
  /**
   * For a write whose result nobody needs. It resolves at once, with no rows and no count, and
   * travels with the next statement or the commit. Its error fails the whole transaction, so
   * `unlessViolated` needs `db`.
   */
  readonly deferred: Pick<NodePgDatabase, 'insert' | 'update' | 'delete'> & { query: Query };
}

export interface SessionOptions {
  readonly pooler: boolean;
  readonly trace: Trace;
  /** Outside a transaction a write would commit by itself, also in a dry run. */
  readonly readOnly?: boolean;
}

// So that a long loop of writes holds little memory, and each batch ends well within its time.
const MOST_DEFERRED = 1000;

const RETURNING = /\breturning\b/i;

const nothing = (): Rows => ({ command: '', rowCount: null, oid: 0, fields: [], rows: [] });

/** Drizzle calls nothing but `query`. With a `schema`, it has relational queries too. */
export const drizzleOn = <Schema extends Record<string, unknown> = Record<string, never>>(
  query: Query,
  schema?: Schema,
): NodePgDatabase<Schema> => drizzle({ client: { query } as unknown as pg.Client, schema });

/** Every statement passes through here, to be traced. */
export function createSession(
  connection: pg.Pool | StatementQueue,
  { pooler, trace, readOnly }: SessionOptions,
): PostgresSession {
  const send: Send =
    connection instanceof pg.Pool
      ? (statement) => (readOnly ? sendRead : sendPooled)(connection, statement)
      : connection.send;

  function run(statement: Statement, isDeferred: boolean): Promise<Rows> {
    const { text } = statement;
    return trace('query', { kind: 'client' }, (span) => {
      span?.rename(text.trimStart().split(/\W/, 1).join().toUpperCase());
      span?.set({ 'db.system.name': 'postgresql', 'db.query.text': text });
      return send(statement, isDeferred);
    });
  }

  const query: Query = async (config, values) => run(toStatement(config, values, !pooler), false);

  const defer: Query = async (config, values) => {
    const statement = toStatement(config, values, !pooler);
    if (RETURNING.test(statement.text) && RETURNING.test(withoutQuoted(statement.text)))
      throw new AdapterError('A deferred statement gives no rows. Use `db` for this one');
    const mayWait = !(connection instanceof pg.Pool) && connection.waiting() < MOST_DEFERRED;
    // The queue keeps the error, and the transaction ends with it.
    if (mayWait) run(statement, true).catch(() => undefined);
    else await run(statement, false);
    return nothing();
  };

  return {
    db: drizzleOn(query),
    query,
    deferred: Object.assign(drizzleOn(defer), { query: defer }),
  };
}
