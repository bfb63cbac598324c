import type pg from 'pg';
import { Unavailable } from '../../application/shared/thrown.ts';
import { send } from './batching/send.ts';
import { toStatement } from './batching/statement.ts';
import { connect } from './pool.ts';

const READ_ONLY = toStatement('show transaction_read_only');

/**
 * Resolves if Postgres takes writes. After a failover, open connections may lead to a standby.
 * Those are closed, until a new one shows where the host's name leads now.
 */
export async function ping(pool: pg.Pool): Promise<void> {
  for (let open = pool.totalCount; open >= 0; open--) {
    const client = await connect(pool);
    const { results, error } = await send(client, [READ_ONLY]);
    const takesWrites = results[0]?.rows[0]?.transaction_read_only === 'off';
    client.release(!takesWrites);
    if (error) throw error;
    if (takesWrites) return;
  }
  throw new Unavailable(
    'Postgres is read-only, as a standby is. DATABASE_URL must lead to the primary',
  );
}
