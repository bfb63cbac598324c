import type pg from 'pg';
import type { AdapterError } from '../../../application/shared/thrown.ts';
import { fromDriver } from '../errors.ts';
import { SILENCE_MS } from '../pool.ts';
import { Batch } from './batch.ts';
import { isScript, type Rows, type Statement } from './statement.ts';

/** A result for each statement up to the first that failed. None after that one has run. */
export interface Sent {
  readonly results: Rows[];
  readonly error?: AdapterError;
}

// pg's own promises, and its `query_timeout`, keep each result alive until a full garbage
// collection, so neither is used. Hanging up on a server that has gone silent fails the query.

async function sendTogether(
  client: pg.PoolClient,
  statements: Statement[],
  silenceMs = SILENCE_MS,
): Promise<Sent> {
  const timer = setTimeout(() => void client.end(), silenceMs);
  const batch = new Batch(statements, () => timer.refresh());
  const thrown = await new Promise<Error | undefined>((resolve) => {
    // As an argument, which pg's types lack: that is where tracing libraries look to end a span.
    (client.query as (batch: Batch, done: typeof resolve) => void)(batch, resolve);
  });
  clearTimeout(timer);
  const results = batch.results();
  return { results, error: thrown && fromDriver(thrown, statements[results.length]) };
}

function sendScript(client: pg.PoolClient, script: Statement): Promise<Sent> {
  const timer = setTimeout(() => void client.end(), SILENCE_MS);
  return new Promise((resolve) => {
    client.query(script, (thrown: Error | null, rows: Rows) => {
      clearTimeout(timer);
      resolve(thrown ? { results: [], error: fromDriver(thrown, script) } : { results: [rows] });
    });
  });
}

async function sendOneByOne(client: pg.PoolClient, statements: Statement[]): Promise<Sent> {
  const results: Rows[] = [];
  for (const one of statements) {
    const sent = await (isScript(one) ? sendScript(client, one) : sendTogether(client, [one]));
    results.push(...sent.results);
    if (sent.error) return { results, error: sent.error };
  }
  return { results };
}

/** Runs the statements in order, with one wait for them all. */
export function send(
  client: pg.PoolClient,
  statements: Statement[],
  timeLeftMs = 0,
): Promise<Sent> {
  if (statements.some(isScript)) return sendOneByOne(client, statements);
  // Postgres says nothing until the last has ended, and each may take its own time.
  const slow = statements.filter(({ text }) => !/^(begin|commit|rollback)/.test(text)).length;
  return sendTogether(
    client,
    statements,
    Math.max(SILENCE_MS, Math.min(SILENCE_MS * slow, timeLeftMs)),
  );
}
