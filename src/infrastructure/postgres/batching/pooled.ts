import type pg from 'pg';
import { AdapterError } from '../../../application/shared/thrown.ts';
import { sqlStateOf, StaleStatement } from '../errors.ts';
import { connect, localSettingsOf } from '../pool.ts';
import { BEGIN } from '../session-settings.ts';
import { send } from './send.ts';
import { toStatement, type Rows, type Statement } from './statement.ts';

/** Runs one statement outside a transaction, on whichever connection is free. */
export async function sendPooled(
  pool: pg.Pool,
  statement: Statement,
  readOnly = false,
): Promise<Rows> {
  const client = await connect(pool);
  const local = localSettingsOf(client);
  const begin = [readOnly ? `${BEGIN} read only` : BEGIN, ...local.statements];
  const statements =
    readOnly || local.areAlwaysNeeded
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
  return sendPooled(pool, { ...statement, name: undefined }, readOnly);
}

const READ_ONLY_TRANSACTION = '25006';
const MOST_KNOWN = 2000;
const knownReads = new Set<string>();

/** Postgres counts a row lock and a sequence's next number as writes. Neither changes a row. */
const changesNoRow = ({ text }: Statement, { message }: Error): boolean =>
  /SELECT FOR |nextval/.test(message) && !/\(\s*(insert|update|delete|merge)\b/i.test(text);

/**
 * Refuses a write, which would commit by itself, also in a dry run. Postgres is the judge: the
 * first time that it sees a text, that runs in a read-only transaction.
 */
export async function sendRead(pool: pg.Pool, statement: Statement): Promise<Rows> {
  if (knownReads.has(statement.text)) return sendPooled(pool, statement);
  const rows = await sendPooled(pool, statement, true).catch((thrown: unknown) => {
    if (sqlStateOf(thrown) !== READ_ONLY_TRANSACTION) throw thrown;
    if (changesNoRow(statement, thrown as Error)) return sendPooled(pool, statement);
    throw new AdapterError('A write needs a transaction');
  });
  if (knownReads.size === MOST_KNOWN) knownReads.clear();
  knownReads.add(statement.text);
  return rows;
}
