import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';

export async function sql(url, text, values) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty database that lasts for the current test. */
export async function createDatabase(options = '') {
  const server = inject('postgresUrl');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await sql(server, `create database ${name} ${options}`);
  onTestFinished(() => sql(server, `drop database ${name} with (force)`));
  return Object.assign(new URL(server), { pathname: name }).href;
}
