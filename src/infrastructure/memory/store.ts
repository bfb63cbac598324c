import type { Result } from 'neverthrow';
import type { Store } from '../../application/shared/store.ts';
import { createTable, type Keys, type StoredTable, type Table } from './table.ts';

/** What a memory repository is built from. */
export interface MemorySession {
  /** `keys` files each row under any number of keys, for `Table.under`. */
  table<Row>(name: string, keys?: Keys<Row>): Table<Row>;
  /** Counts from 1. Like a Postgres sequence, it is not rolled back. */
  next(sequence: string): number;
  afterCommit(effect: () => void): void;
}

/** Transactions take turns, so every lock that a port promises is held without further ado. */
export function createMemoryStore<R>(build: (session: MemorySession) => R): Store<R> {
  const tables = new Map<string, StoredTable<unknown>>();
  const sequences = new Map<string, number>();
  let effects: (() => void)[] = [];
  let turn: Promise<unknown> = Promise.resolve();

  const session = (side: 'committed' | 'pending'): MemorySession => ({
    table<Row>(name: string, keys: Keys<Row> = () => []) {
      const table = (tables.get(name) as StoredTable<Row> | undefined) ?? createTable(keys);
      tables.set(name, table);
      return table[side];
    },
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
      commit = result.isOk();
      return result;
    } finally {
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
