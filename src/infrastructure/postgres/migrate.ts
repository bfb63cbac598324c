import { join } from 'node:path';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import pg from 'pg';
import { unreachable } from './errors.ts';
import { POOL_WAIT_MS } from './pool.ts';

export const migrationsFolder = join(import.meta.dirname, '../../../drizzle');

/**
 * Applies the new migrations of each named set, all or none, and says how many. Drizzle's own
 * migrator takes no lock, and skips a migration that is older than the last one applied.
 */
export async function migrate(
  url: string,
  sets: readonly string[],
  folder = migrationsFolder,
): Promise<number> {
  // Not from the pool: building an index may take longer than any request is allowed to.
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: POOL_WAIT_MS });
  client.on('error', () => undefined); // The query under way fails with the same error.
  await client.connect().catch((thrown: unknown) => {
    throw unreachable(thrown);
  });
  try {
    // The lock belongs to the transaction, not the session, so it works behind a pooler too.
    await client.query(`
      begin;
      set local statement_timeout = 0;
      select pg_advisory_xact_lock(hashtext('migrations'), 0);
      create table if not exists migrations (
        set_name text, written_at bigint, hash text not null, primary key (set_name, written_at)
      )`);
    let applied = 0;
    for (const set of sets) applied += await applySet(client, set, join(folder, set));
    await client.query('commit');
    return applied;
  } finally {
    await client.end();
  }
}

async function applySet(client: pg.Client, set: string, folder: string): Promise<number> {
  const { rows } = await client.query<{ written_at: string; hash: string }>(
    'select written_at, hash from migrations where set_name = $1',
    [set],
  );
  const hashes = new Map(rows.map((row) => [Number(row.written_at), row.hash]));
  let latest = Math.max(0, ...hashes.keys());
  let applied = 0;

  for (const [index, migration] of readMigrationFiles({ migrationsFolder: folder }).entries()) {
    const { folderMillis: writtenAt, hash, sql } = migration;
    const name = `Migration ${index} of "${set}"`;
    if (hashes.get(writtenAt) === hash) continue;
    if (hashes.has(writtenAt)) {
      throw new Error(`${name} has changed since it was applied. Restore it, and add a new one.`);
    }
    if (writtenAt < latest) {
      throw new Error(`${name} is older than one that is already applied. Generate it again.`);
    }
    for (const statement of sql) await client.query(statement);
    await client.query('insert into migrations values ($1, $2, $3)', [set, writtenAt, hash]);
    latest = writtenAt;
    applied++;
  }
  return applied;
}
