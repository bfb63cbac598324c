import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { makeDatabase, sql } from './servers.ts';

export { sql };

/** A database with no tables, for the current test. */
export async function createDatabase(options = '') {
  const { url: server, strategy = '' } = inject('postgres');
  const { url, drop } = await makeDatabase(server, `${options} ${strategy}`);
  onTestFinished(drop);
  return url;
}

export const createMigratedDatabase = () =>
  createDatabase(`template ${inject('postgres').template}`);

/** A role with no rights. Make it before any database that it gets rights in. */
export async function createRole() {
  const [server, name] = [inject('postgres').url, `test_${randomUUID().slice(0, 8)}`];
  await sql(server, `create role ${name} login password 'hunter2'`);
  onTestFinished(() => sql(server, `drop role ${name}`));
  const at = (url) => Object.assign(new URL(url), { username: name, password: 'hunter2' }).href;
  return { name, at };
}

/** Runs SQL in a transaction, and leaves that open. Gives a function that commits it. */
export async function holdOpen(url, text) {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  onTestFinished(() => client.end());
  await client.query(`begin; ${text}`);
  return () => client.query('commit');
}
