import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { text as textOf } from 'node:stream/consumers';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { makeDatabase, sql } from './servers.ts';

export { sql };

// Not `fetch`, which a test may have replaced.
async function ask() {
  const [answer] = await once(get(inject('askForPostgres')), 'response');
  const body = await textOf(answer);
  if (answer.statusCode !== 200) throw new Error(`The tests have no Postgres. ${body}`);
  return JSON.parse(body);
}

let asked;
const postgres = () => (asked ??= ask());

/** A database with no tables, for the current test. */
export async function createDatabase(options = '') {
  const { url: server, strategy } = await postgres();
  const { url, drop } = await makeDatabase(server, `${options} ${strategy}`);
  onTestFinished(drop);
  return url;
}

export const createMigratedDatabase = async () =>
  createDatabase(`template ${(await postgres()).template}`);

/** A role with no rights. Make it before any database that it gets rights in. */
export async function createRole() {
  const [server, name] = [(await postgres()).url, `test_${randomUUID().slice(0, 8)}`];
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
