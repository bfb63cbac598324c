import type pg from 'pg';
import { serialize } from 'pg-protocol';
import { columnsOf, noColumns, toRows, type Cells, type Columns } from './rows.ts';
import type { Rows, Statement } from './statement.ts';

/** What a connection has prepared under a name. */
interface Prepared {
  readonly statement: Statement;
  columns: Columns;
}

interface Step {
  readonly statement: Statement;
  readonly prepared: Prepared;
  readonly lines: Cells[];
  tag?: string;
}

const preparedOn = new WeakMap<pg.Connection, Map<string, Prepared>>();

/** Adds the statement's messages to `out`. */
function write(out: Buffer[], known: Map<string, Prepared>, statement: Statement): Step {
  const { name = '', text, values, types } = statement;
  const kept = known.get(name);
  const isKept = kept?.statement.text === text && kept.statement.types === types;
  const prepared = isKept ? kept : { statement: { ...statement, values: [] }, columns: noColumns };
  if (!isKept) {
    // It may be there from a try that failed. To close one that is not there does no harm.
    if (name) out.push(serialize.close({ type: 'S', name }));
    if (name) known.set(name, prepared);
    out.push(serialize.parse({ name, text }));
  }
  out.push(serialize.bind({ statement: name, values }));
  if (!isKept) out.push(serialize.describe({ type: 'P' }));
  out.push(serialize.execute());
  return { statement, prepared, lines: [] };
}

/**
 * Statements that travel together, as a query object of pg's, which calls the `handle` methods.
 * One Sync message ends them all. So Postgres answers them at once, and after an error it skips
 * the rest. pg's own `pipeline` sends a Sync for each, and would go on after a BEGIN that failed.
 */
export class Batch implements pg.Submittable {
  /** Set by pg, and called once with the error or with none. */
  callback?: (error?: Error) => void;
  readonly #statements: readonly Statement[];
  readonly #onProgress: () => void;
  #known = new Map<string, Prepared>();
  #steps: Step[] = [];
  #done = 0;

  constructor(statements: readonly Statement[], onProgress: () => void) {
    this.#statements = statements;
    this.#onProgress = onProgress;
  }

  /** Of the statements that have succeeded, which are the first ones. */
  results(): Rows[] {
    return this.#steps
      .slice(0, this.#done)
      .map(({ statement, prepared, lines, tag = '' }) =>
        toRows(statement, prepared.columns, lines, tag),
      );
  }

  submit(connection: pg.Connection): void {
    this.#known = preparedOn.get(connection) ?? this.#known;
    preparedOn.set(connection, this.#known);
    const out: Buffer[] = [];
    this.#steps = this.#statements.map((statement) => write(out, this.#known, statement));
    // One buffer is cheaper to write than a list of them. pg itself reports a socket that has closed.
    if (connection.stream.writable)
      connection.stream.write(Buffer.concat([...out, serialize.sync()]));
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    const step = this.#steps[this.#done];
    if (step) step.prepared.columns = columnsOf(fields, step.statement);
  }

  handleDataRow({ fields }: { fields: Cells }): void {
    this.#steps[this.#done]?.lines.push(fields);
  }

  handleCommandComplete({ text }: { text: string }): void {
    const step = this.#steps[this.#done++];
    if (step) step.tag = text;
    this.#onProgress();
  }

  handleEmptyQuery(): void {
    this.#done++;
  }

  handleReadyForQuery(): void {
    this.callback?.();
  }

  handleError(error: Error): void {
    for (const { name = '' } of this.#statements.slice(this.#done)) this.#known.delete(name);
    // An error after the last statement is that of its commit.
    this.#done = Math.min(this.#done, this.#statements.length - 1);
    this.callback?.(error);
  }

  /** COPY has no data here. It ends at the statement's time limit. */
  handleCopyInResponse(): void {}

  handleCopyData(): void {}
}
