import pg from 'pg';
import { unreachable } from '../errors.ts';
import { connectionTo } from '../pool.ts';
import { inspectSession, type SessionSettings } from '../session-settings.ts';
import { types } from '../value-types.ts';

/** Not from the pool: building an index may take longer than any request is allowed to. */
export async function withConnection<T>(
  url: string,
  use: (client: pg.Client) => Promise<T>,
): Promise<T> {
  let client: pg.Client;
  try {
    client = new pg.Client({ ...connectionTo(url), types, pipeline: true });
    client.on('error', () => undefined); // The query under way fails with the same error.
    await client.connect();
  } catch (thrown) {
    throw unreachable(thrown);
  }
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

// Asked of the server, because the last is new in Postgres 17.
const LIMITS = `
  select name from pg_settings where name in
    ('statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout', 'transaction_timeout')`;

/** The service's settings, with none of the time limits that the role may have. */
export async function unlimited(client: pg.Client): Promise<SessionSettings> {
  const { settings } = await inspectSession(client);
  const { rows } = await client.query<{ name: string }>(LIMITS);
  return { ...settings, ...Object.fromEntries(rows.map(({ name }) => [name, '0'])) };
}
