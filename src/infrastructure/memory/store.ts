import { getTableName } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Result } from 'neverthrow';
import type { Store } from '../../application/shared/store.ts';
import { Refused } from '../../application/shared/thrown.ts';
import { QueryFailed } from '../postgres/errors.ts';
import { checkLimits } from './column-limits.ts';
import { allKeys, insert, put, remove, type Defined, type Definition } from './constraints.ts';
import { withConstraintsOf } from './from-drizzle.ts';
import { createTable, type Keys, type StoredTable, type Table } from './table.ts';

/** What a memory repository is built from. */
export interface MemorySession {
  /**
   * The first call for a table defines it. One of drizzle's brings its name and its constraints.
   * A function is short for `{ keys }`.
   */
  table<Row>(table: PgTable | string, definition?: Definition<Row> | Keys<Row>): Table<Row>;
  /** Counts from 1. Like a Postgres sequence, it is not rolled back. */
  next(sequence: string): number;
  afterCommit(effect: () => void): void;
}

type Entry<Row> = StoredTable<Row> & Defined<Row> & { readonly source: PgTable | string };

function checked<Row>(row: Row, { source }: Entry<Row>): Row {
  checkLimits(row, source);
  return row;
}

function refuseWrite(): never {
  throw new Error('A write needs a transaction');
}

/** Transactions take turns, so every lock that a port promises is held without further ado. */
export function createMemoryStore<R>(build: (session: MemorySession) => R): Store<R> {
  const tables = new Map<string, Entry<unknown>>();
  const defined = new Set<string>();
  const sequences = new Map<string, number>();
  let effects: (() => void)[] = [];
  let turn: Promise<unknown> = Promise.resolve();
  let aborted = false;

  /** One feature may open another's table for a join, also before its owner has defined it. */
  function define<Row>(source: PgTable | string, given?: Definition<Row> | Keys<Row>): Entry<Row> {
    const name = typeof source === 'string' ? source : getTableName(source);
    const known = tables.get(name) as Entry<Row> | undefined;
    if (known && (!given || defined.has(name))) return known;
    if (given) defined.add(name);
    const own = typeof given === 'function' ? { keys: given } : (given ?? {});
    const definition = typeof source === 'string' ? own : withConstraintsOf(source, own);
    const made: Entry<Row> = { ...createTable(allKeys(definition)), name, definition, source };
    const table = Object.assign(known ?? made, made);
    tables.set(name, table as Entry<unknown>);
    return table;
  }

  /** As in Postgres, a transaction whose statement was refused can only be rolled back. */
  function statement<T>(execute: () => T): T {
    if (aborted)
      throw new QueryFailed({ code: '25P02', message: 'current transaction is aborted' });
    try {
      return execute();
    } catch (thrown) {
      aborted = thrown instanceof QueryFailed || thrown instanceof Refused;
      throw thrown;
    }
  }

  const views = {
    committed: <Row>({ committed }: Entry<Row>): Table<Row> => ({
      ...committed,
      insert: refuseWrite,
      put: refuseWrite,
      remove: refuseWrite,
    }),
    pending: <Row>(table: Entry<Row>): Table<Row> => ({
      get: (id) => statement(() => table.pending.get(id)),
      under: (key) => statement(() => table.pending.under(key)),
      scan: (pick) => statement(() => table.pending.scan(pick)),
      insert: (id, row) => statement(() => insert(tables, table, id, checked(row, table))),
      put: (id, row) => statement(() => put(tables, table, id, checked(row, table))),
      remove: (id) => statement(() => remove(tables, table, id)),
    }),
  };

  const session = (side: keyof typeof views): MemorySession => ({
    table: (source, definition) => views[side](define(source, definition)),
    next(sequence) {
      const value = (sequences.get(sequence) ?? 0) + 1;
      sequences.set(sequence, value);
      return value;
    },
    afterCommit: (effect) => effects.push(effect),
  });
  const writes = build(session('pending'));

  async function run<T, E>(
    work: (repositories: R) => Promise<Result<T, E>>,
  ): Promise<Result<T, E>> {
    let commit = false;
    try {
      const result = await work(writes);
      if (result.isOk() && aborted)
        throw new Error('A statement failed, and its error was ignored');
      commit = result.isOk();
      return result;
    } finally {
      aborted = false;
      for (const table of tables.values()) table.settle(commit);
      if (commit) for (const effect of effects) effect();
      effects = [];
    }
  }

  return {
    reads: build(session('committed')),
    transaction(work) {
      const result = turn.then(() => run(work));
      turn = result.catch(() => undefined);
      return result;
    },
    ping: () => Promise.resolve(),
  };
}
