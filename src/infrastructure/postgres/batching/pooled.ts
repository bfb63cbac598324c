import type pg from 'pg';
import { StaleStatement } from '../errors.ts';
import { connect, openingOf } from '../pool.ts';
import { send } from './send.ts';
import { toStatement, type Rows, type Statement } from './statement.ts';

/** Runs one statement outside a transaction, on whichever connection is free. */
export async function sendPooled(pool: pg.Pool, statement: Statement): Promise<Rows> {
  const client = await connect(pool);
  const { begin, isAlwaysNeeded } = openingOf(client);
  const statements = isAlwaysNeeded
    ? [...begin.map((text) => toStatement(text)), statement, toStatement('commit')]
    : [statement];
  let isFit = false;
  try {
    const { results, error } = await send(client, statements);
    if (error) throw error;
    isFit = true;
    return results[statements.indexOf(statement)] as Rows;
  } catch (thrown) {
    if (!(thrown instanceof StaleStatement)) throw thrown;
  } finally {
    client.release(!isFit);
  }
  // The other connections may be as stale as that one was.
  return sendPooled(pool, { ...statement, name: undefined });
}
