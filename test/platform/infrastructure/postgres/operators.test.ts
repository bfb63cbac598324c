import { expect, test } from 'vitest';
import { job } from '../../../../src/application/shared/job.ts';
import { migrateAll } from '../../../../src/platform/storage.ts';
import { boot } from '../../../support/boot.ts';
import { createDatabase, createRole, sql } from '../../../support/database.ts';
import { listen } from '../../../support/listener.ts';
import { openStorage, quietLogger } from '../../../support/matrix.ts';
import { keptMemos, memoRoutes as routes } from '../../../support/memos.ts';
import { applyMigrations } from '../../../support/migrations.ts';
import { giveOddDefaults, showsDefaults } from '../../../support/odd-defaults.ts';

// Databases as operators really set them up.

/** Starts, stores a write, delivers its event, and has nothing to complain of. */
async function expectToServe(DATABASE_URL) {
  const { events, ...listening } = listen();
  const env = { DATABASE_URL, RATE_LIMIT_STORE: 'postgres' };
  const api = await boot('postgres', { routes, ...listening, env: { ...env, DEMO_DATA: 'true' } });
  await api.user.post('memos', { text: 'é日' }, { 'idempotency-key': 'k' });
  await api.runDueJobs();
  expect(await keptMemos(api)).toContain('é日');
  expect(events).toHaveLength(1);
  expect(api.logs.filter(({ err }) => err)).toEqual([]);
}

const grants = (role, schemas) => `
  grant usage on schema ${schemas} to ${role};
  grant select, insert, update, delete on all tables in schema ${schemas} to ${role}`;

test('the owner migrates, and a role that may only use rows serves', async () => {
  const [role, url] = [await createRole(), await createDatabase()];
  await expect(expectToServe(role.at(url))).rejects.toThrow(/permission denied.*"migrate" as/);
  await migrateAll(url, quietLogger);
  await expect(expectToServe(role.at(url))).rejects.toThrow(/permission denied.*the grants/);
  await sql(url, grants(role.name, 'public'));
  await expect(expectToServe(role.at(url))).rejects.toThrow(/permission denied.*schema pgboss/);
  await sql(url, grants(role.name, 'pgboss'));
  await expectToServe(role.at(url));
});

test("the server's session defaults change no result", async () => {
  const url = await createDatabase();
  await giveOddDefaults(url);
  await expectToServe(url);
  const { query } = await openStorage('postgres', { url });
  expect((await query(showsDefaults.text)).rows).toEqual([showsDefaults.row]);
});

test('an owner with a schema of its own name serves', async () => {
  const [role, url] = [await createRole(), await createDatabase()];
  await sql(
    url,
    `alter database ${new URL(url).pathname.slice(1)} owner to ${role.name};
     create schema authorization ${role.name}; create table ${role.name}.notices ()`,
  );
  await expectToServe(role.at(url));
});

const inOwnSchema = 'create schema extensions; create extension pg_trgm schema extensions';

test.each([
  ['an extension in a schema of its own', inOwnSchema],
  ["another tool's table of migrations", 'create table migrations (id serial, name text not null)'],
])('it starts, and starts again, beside %s', async (_, setUp) => {
  const url = await createDatabase();
  await sql(url, setUp);
  await migrateAll(url, quietLogger);
  await expectToServe(url);
});

test('an extension that the role may not use is named', async () => {
  const [role, url] = [await createRole(), await createDatabase()];
  await sql(url, `${inOwnSchema}; grant create on schema public to ${role.name}`);
  const search = 'create table a (b text); create index on a using gin (b gin_trgm_ops)';
  await expect(applyMigrations(role.at(url), [search])).rejects.toThrow(
    'pg_trgm, grant this role usage on schema extensions',
  );
});

test("another program's table with a name of ours is named", async () => {
  const url = await createDatabase();
  await sql(url, 'create table notices ()');
  await expect(migrateAll(url, quietLogger)).rejects.toThrow(/"notices" already exists.*rename it/);
});

test('jobs that format 1 finished go an hour later', async () => {
  const jobs = [job({ name: 'work' })];
  const { url } = await openStorage('postgres', { jobs });
  await sql(
    url,
    `insert into pgboss.job (name, state, completed_on, deletion_seconds, data)
     select 'work', 'completed', now() - age::interval, 3600, to_jsonb(age)
     from unnest('{61 minutes, 50 minutes}'::text[]) as age;
     update pgboss.queue set maintain_on = now() - interval '1 minute'`,
  );
  await expect
    .poll(() => sql(url, 'select data from pgboss.job'))
    .toEqual([{ data: '50 minutes' }]);
});
