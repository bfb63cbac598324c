import { expect, test } from 'vitest';
import { createDatabase, holdOpen, sql } from '../../../support/database.ts';
import { times } from '../../../support/matrix.ts';
import { applyMigrations, startMigrating } from '../../../support/migrations.ts';

const things = 'create table things as select generate_series(1, 100) as id, 0 as size';
const build = 'CREATE INDEX CONCURRENTLY "by Size" ON "things" USING btree ("size");';

async function withThings() {
  const url = await createDatabase();
  await applyMigrations(url, [things]);
  return url;
}

const indexesIn = (url) =>
  sql(url, `select indisvalid as valid from pg_index where indrelid = 'things'::regclass`);

const waitingBuilds = (url) =>
  sql(
    url,
    `select pid from pg_stat_activity
     where datname = current_database() and query like 'CREATE INDEX%' and wait_event_type = 'Lock'`,
  );

/** An index build cannot end before a write that began earlier. */
async function startStalledBuild(url) {
  const release = await holdOpen(url, 'insert into things values (0, 0)');
  const builder = startMigrating(url, [things, build]);
  await expect.poll(() => waitingBuilds(url)).toHaveLength(1);
  return { ...builder, release };
}

test('while a dump holds a table, the migration names it and waits, and reads go on', async () => {
  const url = await withThings();
  const endDump = await holdOpen(`${url}?application_name=pg_dump`, 'select from things');
  const { done, logs } = startMigrating(url, [things, 'alter table things add column name text']);
  await expect
    .poll(() => logs.flatMap(({ holders = [] }) => holders))
    .toContainEqual({ pid: expect.any(Number), application: 'pg_dump' });

  for (let read = 0; read < 30; read++)
    expect(await sql(`${url}?lock_timeout=3000`, 'select from things')).toHaveLength(100);
  await endDump();
  expect(await done).toBe(1);
});

test('during an index build, writes go on, and other instances say that they wait', async () => {
  const url = await withThings();
  const { done, release } = await startStalledBuild(url);
  const others = times(2, () => startMigrating(url, [things, build]));
  for (const { said } of others) await expect.poll(said).toContain('Waiting for another instance');

  await sql(url, 'update things set size = 1');
  // The release before starts meanwhile, and so does one of format 1, which always takes this lock.
  expect(await applyMigrations(url, [things])).toBe(0);
  await sql(url, `select pg_advisory_xact_lock(hashtext('migrations'), 0)`);

  await release();
  expect(await Promise.all([done, ...others.map((other) => other.done)])).toEqual([1, 0, 0]);
  expect(await indexesIn(url)).toEqual([{ valid: true }]);
});

test('a migration waits for one that format 1 is applying', async () => {
  const url = await createDatabase();
  const release = await holdOpen(url, `select pg_advisory_xact_lock(hashtext('migrations'), 0)`);
  const { done, said } = startMigrating(url, [things]);
  await expect.poll(said).toContain('Waiting for another instance');
  await release();
  expect(await done).toBe(1);
});

test('an index whose build was cut off is built again', async () => {
  const url = await withThings();
  const { done, release } = await startStalledBuild(url);
  await sql(url, 'select pg_terminate_backend($1)', [(await waitingBuilds(url))[0].pid]);
  await expect(done).rejects.toThrow('Migration set/1 failed');
  await release();
  expect(await indexesIn(url)).toEqual([{ valid: false }]);

  expect(await applyMigrations(url, [things, build])).toBe(1);
  expect(await indexesIn(url)).toEqual([{ valid: true }]);
});

test('a unique index that fails leaves nothing, and what came before it is not run twice', async () => {
  const url = await withThings();
  const unique = `alter table things add column name text;
    create unique index concurrently if not exists sizes on public.things (size)`;
  await expect(applyMigrations(url, [things, unique])).rejects.toThrow('could not create unique');
  expect(await indexesIn(url)).toEqual([]);

  await sql(url, 'update things set size = id');
  expect(await applyMigrations(url, [things, unique])).toBe(1);
  expect(await indexesIn(url)).toEqual([{ valid: true }]);
});

test('an index that is already built, or already dropped, is no obstacle', async () => {
  const url = await withThings();
  await sql(url, build);
  const drop = 'drop index concurrently "by Size";';
  const { done, said } = startMigrating(url, [things, build, drop + drop]);
  expect(await done).toBe(2);
  expect(said().match(/is skipped/g)).toHaveLength(2);
  expect(await indexesIn(url)).toEqual([]);
});

test('an index with no name is refused, since a failed build could not be found', async () => {
  await expect(
    applyMigrations(await withThings(), [things, 'create index concurrently on things (size)']),
  ).rejects.toThrow('needs a name');
});

const logs = `create table logs (day int) partition by list (day);
  create table "Old logs" partition of logs for values in (1)`;
const detach = 'ALTER TABLE logs DETACH PARTITION public."Old logs" CONCURRENTLY; -- Unused';
const partitionsIn = (url) => sql(url, 'select inhdetachpending as halfway from pg_inherits');

test('a partition is detached concurrently, also after a run that was cut off at any point', async () => {
  const url = await createDatabase();
  await applyMigrations(url, [logs]);
  const release = await holdOpen(url, 'select from logs');
  const { done } = startMigrating(url, [logs, detach]);
  await expect.poll(() => partitionsIn(url)).toEqual([{ halfway: true }]);
  await sql(
    url,
    `select pg_terminate_backend(pid) from pg_stat_activity
     where datname = current_database() and query like 'ALTER TABLE%'`,
  );
  await expect(done).rejects.toThrow('Migration set/1 failed');
  await release();

  expect(await applyMigrations(url, [logs, detach, detach])).toBe(2);
  expect(await partitionsIn(url)).toEqual([]);
  await expect(
    applyMigrations(url, [logs, detach, detach, detach.replace('Old', 'Odd')]),
  ).rejects.toThrow('does not exist');
});

test('each statement that Postgres runs only outside a transaction, and that stops no request, applies', async () => {
  const url = await createDatabase();
  const upkeep = `create /* a /* nested */ comment */ index concurrently "a""b" on things (id);
    reindex (verbose) table concurrently things; reindex (concurrently) index "a""b";
    vacuum analyze things;`;
  expect(await applyMigrations(url, [things, logs, detach, upkeep])).toBe(4);
  expect([await partitionsIn(url), await indexesIn(url)]).toEqual([[], [{ valid: true }]]);
});
