import { hash } from 'node:crypto';
import type pg from 'pg';
import type { Migration } from './files.ts';

/** How far a migration of several steps has come. */
export interface Progress {
  readonly done: number;
  /** In a rewrite, the key of the last row that is finished. */
  readonly after?: string | null;
}

/** The database's record of its migrations. Format 1 reads and writes the same table. */
export interface Ledger {
  /** Refuses a migration that was edited, is out of order or has a fault. Needs no right but to read. */
  pending(migrations: readonly Migration[]): Promise<Migration[]>;
  create(): Promise<void>;
  progressOf(migration: Migration): Promise<Progress>;
  record(migration: Migration, progress: Progress): Promise<void>;
}

const PROGRESS = 'public.platform_migration_progress';
const IS_THIS = 'set_name = $1 and written_at = $2';

const TABLES = `
  select relname as name,
    exists (select from pg_attribute where attrelid = pg_class.oid and attname = 'written_at') as ours
  from pg_class
  where relnamespace = to_regnamespace('public') and relname in ('migrations', 'platform_migrations')`;

/** Many tools call their table "migrations". Where one was first, ours has a longer name. */
async function findTable(client: pg.Client): Promise<{ table: string; exists: boolean }> {
  const { rows } = await client.query<{ name: string; ours: boolean }>(TABLES);
  const own = rows.find(({ ours }) => ours)?.name;
  const name = own ?? (rows.length > 0 ? 'platform_migrations' : 'migrations');
  return { table: `public.${name}`, exists: own !== undefined };
}

/** Covers only what has run, so the step that failed can be corrected. */
const hashUpTo = ({ steps }: Migration, { done, after }: Progress): string =>
  hash('sha256', JSON.stringify(steps.slice(0, typeof after === 'string' ? done + 1 : done)));

interface Applied {
  readonly set_name: string;
  readonly written_at: number;
  readonly hash: string;
}

function isPending(migration: Migration, applied: Applied[]): boolean {
  const { set, name, writtenAt, hashes } = migration;
  const ofSet = applied.filter((row) => row.set_name === set);
  const own = ofSet.find((row) =>
    writtenAt === undefined ? hashes.includes(row.hash) : row.written_at === writtenAt,
  );
  if (own && !hashes.includes(own.hash))
    throw new Error(
      `Migration ${name} has changed since it was applied. Restore it, and add a new one.`,
    );
  if (own) return false;
  const fault = migration.findFault();
  if (fault) throw new Error(`Migration ${name} ${fault}.`);
  if (ofSet.some((row) => row.written_at > Number(writtenAt)))
    throw new Error(
      `Migration ${name} is older than one that is already applied. Generate it again.`,
    );
  return true;
}

export async function openLedger(client: pg.Client): Promise<Ledger> {
  const { table } = await findTable(client);
  return {
    async pending(migrations) {
      const applied = (await findTable(client)).exists
        ? (await client.query<Applied>(`select set_name, written_at, hash from ${table}`)).rows
        : [];
      return migrations.filter((migration) => isPending(migration, applied));
    },
    async create() {
      const columns = 'set_name text, written_at bigint, hash text not null';
      const key = 'primary key (set_name, written_at)';
      await client.query(`
        create table if not exists ${table} (${columns}, ${key});
        create table if not exists ${PROGRESS} (${columns}, done integer not null, after text, ${key})`);
    },
    async progressOf(migration) {
      const key = [migration.set, migration.writtenAt];
      const applied = await client.query(`select from ${table} where ${IS_THIS}`, key);
      if (applied.rowCount === 1) return { done: migration.steps.length };
      const { rows } = await client.query<Progress & { hash: string }>(
        `select done, after, hash from ${PROGRESS} where ${IS_THIS}`,
        key,
      );
      const [progress] = rows;
      if (progress && progress.hash !== hashUpTo(migration, progress))
        throw new Error('it has changed in a part that was already applied. Restore that part');
      return progress ?? { done: 0 };
    },
    async record(migration, progress) {
      const key = [migration.set, migration.writtenAt];
      await client.query(`delete from ${PROGRESS} where ${IS_THIS}`, key);
      await (progress.done < migration.steps.length
        ? client.query(`insert into ${PROGRESS} values ($1, $2, $3, $4, $5)`, [
            ...key,
            hashUpTo(migration, progress),
            progress.done,
            progress.after,
          ])
        : client.query(`insert into ${table} values ($1, $2, $3)`, [...key, migration.hashes[0]]));
    },
  };
}
