import pg from 'pg';
import { onTestFinished } from 'vitest';
import { installGate, overlap } from './gate.ts';

// The test's own connection to the service's database, which saves and restores its rows. See ADR 30.

const TABLES = `
  select format('%I.%I', nspname, relname) as name,
    exists (select from pg_trigger where tgrelid = c.oid and not tgisinternal) as "hasTriggers",
    (select string_agg(quote_ident(attname), ', ') from pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '') as columns
  from pg_class c join pg_namespace n on n.oid = relnamespace
  where relkind = 'r' and nspname !~ '^(pg_|information_schema$|pgboss$)'
    and relname !~ '^(platform_)?migrations$'
    and not exists (select from pg_depend where objid = c.oid and deptype = 'e')`;

/** As one statement, so that foreign keys are checked only at its end. */
const together = (statements) =>
  `with ${statements.map((text, at) => `s${at} as (${text})`).join(', ')} select`;

const emptying = (tables) =>
  together([...tables.map(({ name }) => name), 'pgboss.job'].map((name) => `delete from ${name}`));

const filling = (tables) =>
  together(
    tables.map(
      ({ name, columns }, at) => `insert into ${name} (${columns}) overriding system value
        select ${columns} from unnest($${at + 1}::${name}[])`,
    ),
  );

const reading = (tables) => `
  with written as (delete from explored.written returning name)
  select array(select name from written) as written,
    array(select name from pgboss.job where state = 'created') as queued,
    array(${tables
      .map(
        ({ name }) => `select jsonb_build_object('table', ${pg.escapeLiteral(name)},
        'text', (r.*)::text, 'fields', to_jsonb(r.*)) from ${name} r where $1`,
      )
      .join(' union all ')}) as rows`;

export async function openDatabase(url) {
  const client = new pg.Client({ connectionString: url, application_name: 'explorer' });
  await client.on('error', () => {}).connect();
  onTestFinished(() => client.end());

  const { rows: tables } = await client.query(TABLES);
  await installGate(client, tables);
  // A restored row must not set off a trigger again. Only a superuser may switch them off.
  if (tables.some(({ hasTriggers }) => hasTriggers))
    await client.query('set session_replication_role = replica');
  await client.query(`set plan_cache_mode = force_generic_plan; set jit = off;
    prepare emptying as ${emptying(tables)};
    prepare filling as ${filling(tables)};
    prepare reading (boolean) as ${reading(tables)}`);

  /** The tables that the service's own statements have written so far. */
  const written = new Set();

  return {
    written,

    /**
     * Whether the service has `stored` anything since the last look, the names of the `queued` jobs,
     * and if asked for, all `rows`. A row is its `table`, its `text` and its `fields`.
     */
    async look({ withRows = false } = {}) {
      const [found] = (await client.query(`execute reading (${withRows})`)).rows;
      for (const name of found.written) written.add(name);
      return { ...found, stored: found.written.length > 0 };
    },

    /** Leaves no job queued. Sequences go on counting. */
    async restore(rows) {
      const lists = tables.map(({ name }) => {
        const texts = rows
          .filter(({ table }) => table === name)
          .map(({ text }) => pg.escapeLiteral(text));
        return `array[${texts.join()}]::${name}[]`;
      });
      await client.query(
        `delete from explored.written; execute emptying; execute filling (${lists.join()})`,
      );
    },

    overlap: (starts) => overlap(client, starts),
  };
}
