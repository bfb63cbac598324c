import type pg from 'pg';
import type { Logger } from '../../../application/shared/telemetry.ts';
import { set } from '../session-settings.ts';
import { isComment, replaceQuoted } from '../sql-text.ts';
import { unlimited } from './connection.ts';
import { ANOTHER_MIGRATES, pauses } from './locks.ts';

const NAME = '(?:(?:"[^"]*")+|[^\\s".(]+)';
const TABLE = `${NAME}(?:\\s*\\.\\s*${NAME})?`;
const CREATE = new RegExp(
  `concurrently\\s+(?:if\\s+not\\s+exists\\s+)?(${NAME})\\s+on\\s+(?:only\\s+)?(${TABLE})`,
  'i',
);
const DETACH = new RegExp(`(${TABLE})\\s+detach\\s+partition\\s+(${TABLE})`, 'i');

// A table that names no schema is in "public", whatever this connection's search path is.
const tableNamed = (name: string): string =>
  `to_regclass(case cardinality(parse_ident(${name})) when 1 then 'public.' || ${name} else ${name} end)`;

const INDEX = `
  select format('%I.%I', nspname, index.relname) as name, indisvalid as valid,
    exists (select from pg_stat_progress_create_index where index_relid = indexrelid) as building
  from pg_index
    join pg_class index on index.oid = indexrelid
    join pg_namespace on pg_namespace.oid = relnamespace
  where index.relname = (parse_ident($1))[1]::name and indrelid = ${tableNamed('$2')}`;

const PARTITION = `
  select not relispartition as detached, inhdetachpending as halfway
  from pg_class left join pg_inherits on inhrelid = oid
  where oid = ${tableNamed('$2')} and ${tableNamed('$1')} is not null`;

interface Partition {
  readonly detached: boolean;
  readonly halfway: boolean | null;
}

const UNDEFINED_OBJECT = '42704';
const ALREADY_DONE = 'A statement of the migration is skipped, as its result is there already';

interface Index {
  readonly name: string;
  readonly valid: boolean;
  readonly building: boolean;
}

/**
 * With no transaction, settings must be the session's. The three statements leave in one packet,
 * so that a pooler gives them one server connection, and gets it back as it was.
 */
async function outsideTransaction(client: pg.Client, statement: string): Promise<void> {
  const settings = await unlimited(client);
  const reset = Object.keys(settings).map((name) => `reset ${name}`);
  client.connection.stream.cork();
  const sent = [set(settings, 'session'), statement, reset.join(';')].map((text) =>
    client.query(text),
  );
  client.connection.stream.uncork();
  await Promise.allSettled(sent);
  await Promise.all(sent);
}

async function createIndex(client: pg.Client, logger: Logger, statement: string): Promise<void> {
  const names = CREATE.exec(statement)?.slice(1);
  if (!names) throw new Error('an index that is built concurrently needs a name. Give it one');

  /** Says whether the index is there. A build that failed leaves one that only slows writes. */
  async function keepIfValid(): Promise<boolean> {
    const pause = pauses(logger);
    for (;;) {
      const [index] = (await client.query<Index>(INDEX, names)).rows;
      if (!index || index.valid) return index !== undefined;
      // The server goes on building for a process that has died.
      if (index.building) await pause(ANOTHER_MIGRATES);
      else await outsideTransaction(client, `drop index concurrently if exists ${index.name}`);
    }
  }

  if (await keepIfValid()) {
    logger.warn({ statement }, ALREADY_DONE);
    return;
  }
  await outsideTransaction(client, statement).catch(async (thrown: unknown) => {
    // If this fails too, the next run does it.
    await keepIfValid().catch(() => undefined);
    throw thrown;
  });
}

async function dropIndex(client: pg.Client, logger: Logger, statement: string): Promise<void> {
  await outsideTransaction(client, statement).catch((thrown: unknown) => {
    if ((thrown as pg.DatabaseError).code !== UNDEFINED_OBJECT) throw thrown;
    logger.warn({ statement }, ALREADY_DONE);
  });
}

/** It commits twice. If it was cut off in between, Postgres has another statement for the rest. */
async function detach(client: pg.Client, logger: Logger, statement: string): Promise<void> {
  const [, table, partition] = DETACH.exec(statement) ?? [];
  const [found] = (await client.query<Partition>(PARTITION, [table, partition])).rows;
  const rest = statement.replace(/concurrently[\s;]*$/i, 'finalize');
  if (found?.detached) logger.warn({ statement }, ALREADY_DONE);
  else await outsideTransaction(client, found?.halfway ? rest : statement);
}

/** Runs a statement that can have no transaction. It is safe to run again. */
export function runConcurrently(client: pg.Client, logger: Logger, sql: string): Promise<void> {
  const statement = replaceQuoted(sql, (quoted) => (isComment(quoted) ? ' ' : quoted));
  if (/^create/i.test(statement)) return createIndex(client, logger, statement);
  if (/^drop/i.test(statement)) return dropIndex(client, logger, statement);
  if (/^alter/i.test(statement)) return detach(client, logger, statement);
  return outsideTransaction(client, statement);
}
