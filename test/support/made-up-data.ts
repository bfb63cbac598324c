import { boot } from './boot.ts';
import { formWith } from './files.ts';
import { sql } from './servers.ts';
import { openAliases } from './stores-agree/aliases.ts';
import { callersFor } from './stores-agree/callers.ts';
import { diceFor } from './stores-agree/dice.ts';
import { operationsOf } from './stores-agree/operations.ts';
import { ownPorts } from './stores-agree/own.ts';
import { requestTo } from './stores-agree/requests.ts';
import { openSeen } from './stores-agree/seen.ts';
import { targetOf } from './stores-agree/stores.ts';

const ROUNDS = 6;
// A row that refers to another fits only in a later pass.
const PASSES = 4;

export const COLUMNS = `
  select attrelid::regclass::text as table, attname as name, attnotnull as required,
    attgenerated <> '' as generated,
    format_type(atttypid, atttypmod) as type, typcategory as category,
    (select min(enumlabel) from pg_enum where enumtypid = atttypid) as label
  from pg_attribute join pg_class on pg_class.oid = attrelid join pg_type on pg_type.oid = atttypid
  where relnamespace = 'public'::regnamespace and relkind in ('r', 'p') and attnum > 0
    and relname !~ '^(platform_)?migration'
  order by 1, 2`;

const tablesIn = async (url) => Map.groupBy(await sql(url, COLUMNS), ({ table }) => table);

/** The rows that the seeds and made-up requests to every endpoint leave behind, by table. */
export async function rowsFromUse() {
  const env = { DEMO_DATA: 'true', RUN_JOBS: 'false' };
  const api = await boot('postgres', { env, ports: ownPorts() });
  const [all, aliases] = [operationsOf(), openAliases()];
  const known = { dice: await diceFor(1), seen: openSeen(), callers: callersFor(all) };
  const writes = all.filter(({ writes, method }) => writes && method !== 'DELETE');
  for (const [number, operation] of Array(ROUNDS).fill(writes).flat().entries()) {
    const step = requestTo(operation, undefined, known);
    const { body, file, headers, ...address } = aliases.actual(step.request);
    const content = file ? formWith(file.content, file.name, file.type, body) : body;
    const caller = await api.signIn(step.caller.id, step.caller.roles, step.caller.claims);
    const response = await caller.send(operation.method, targetOf(address), content, headers);
    known.seen.learn({ ...step, answer: aliases.comparable(response, number) });
  }

  const rows = new Map();
  for (const table of (await tablesIn(api.databaseUrl)).keys()) {
    const found = await sql(
      api.databaseUrl,
      `select to_json(t.*) as row from ${table} t limit 200`,
    );
    rows.set(
      table,
      found.map(({ row }) => row),
    );
  }
  return rows;
}

function madeUp({ type, category, label }, number) {
  if (type === 'uuid') return crypto.randomUUID();
  if (type.startsWith('json')) return {};
  return { A: [], B: false, D: '2020-01-01', E: label, N: number }[category] ?? String(number);
}

/** A row that an older schema refuses could not have been there, so it is left out. */
const insertWhatFits = (table, columns, rows) => `
  do $fill$ declare one json; begin
    for one in select json_array_elements($rows$${JSON.stringify(rows)}$rows$) loop begin
      insert into ${table} (${columns}) overriding system value
      select ${columns} from json_populate_record(null::${table}, one) on conflict do nothing;
    exception when data_exception or integrity_constraint_violation then null;
    end; end loop;
  end $fill$`;

// The rows bring their own numbers.
const PASS_USED_NUMBERS = 'select setval(seqrelid, least(seqmax / 2, 1000000)) from pg_sequence';

const emptyOneCell = ({ table, name }) => `
  do $$ begin
    update ${table} set "${name}" = null where ctid = (select ctid from ${table} limit 1);
  exception when integrity_constraint_violation or raise_exception then null;
  end $$`;

/**
 * Puts today's rows into an older schema, as far as they fit, and gives the number that did. What
 * only that schema has is made up, and each column that may be null is null somewhere.
 */
export async function fillOlder(url, rowsByTable) {
  const tables = await tablesIn(url);
  const inserts = [...tables].map(([table, all]) => {
    const columns = all.filter(({ generated }) => !generated);
    const given = rowsByTable.get(table)?.length ? rowsByTable.get(table) : [{}];
    const rows = given.map((row, index) => ({
      ...Object.fromEntries(columns.map((column) => [column.name, madeUp(column, index + 1)])),
      ...row,
    }));
    return insertWhatFits(table, columns.map(({ name }) => `"${name}"`).join(), rows);
  });
  const counts = [...tables.keys()].map((table) => `(select count(*) from ${table})`);
  await sql(url, Array(PASSES).fill(inserts).flat().join(';'));
  const optional = [...tables.values()].flat().filter((one) => !one.required && !one.generated);
  await sql(url, [...optional.map(emptyOneCell), PASS_USED_NUMBERS].join(';'));
  return Number((await sql(url, `select ${counts.join('+')} as rows`))[0].rows);
}
