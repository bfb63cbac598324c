import { getTableColumns, getTableName, is } from 'drizzle-orm';
import {
  getTableConfig,
  IndexedColumn,
  type ForeignKey as DrizzleKey,
  type PgTable,
} from 'drizzle-orm/pg-core';
import type { Definition, ForeignKey, Value } from './constraints.ts';

// Postgres cuts a longer name, and reports a violation under what is left.
const asInPostgres = (name = ''): string => name.slice(0, 63);

/** Reads a column from a row that has it under the same field as the drizzle table. */
function readerOf(table: PgTable, name: string | undefined): (row: unknown) => Value {
  const [field = '', column] =
    Object.entries(getTableColumns(table)).find(([, one]) => one.name === name) ?? [];
  return (row) => {
    const value = (row as Record<string, Value>)[field];
    // It would count as null, and so break no constraint.
    if (value === undefined && column?.notNull)
      throw new Error(`A row of "${getTableName(table)}" needs "${field}" for a constraint`);
    // To Postgres, 19.9 and 19.90 are one value.
    const isDecimal = typeof value === 'string' && column?.columnType === 'PgNumeric';
    return isDecimal ? value.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, '') : value;
  };
}

function uniqueOn(table: PgTable, columns: readonly { name?: string }[], nullsClash = false) {
  const readers = columns.map(({ name }) => readerOf(table, name));
  // No stored text has a NUL, so it can stand for null.
  return (row: unknown): Value[] => readers.map((read) => read(row) ?? (nullsClash ? '\0' : null));
}

/** A memory table finds a row by its id, so the key must refer to the primary key. */
function foreignKeyOf(table: PgTable, key: DrizzleKey): ForeignKey<unknown> | undefined {
  const { columns, foreignTable, foreignColumns } = key.reference();
  const { onDelete = 'no action' } = key;
  const idAt = foreignColumns.findIndex(({ primary }) => primary);
  if (idAt < 0 || onDelete.startsWith('set')) return undefined;
  const own = uniqueOn(table, columns);
  const theirs = uniqueOn(foreignTable, foreignColumns);
  return {
    table: getTableName(foreignTable),
    id(row) {
      const values = own(row);
      return values.includes(null) ? null : String(values[idAt]);
    },
    ...(columns.length > 1 && {
      matches: (row, parent) => JSON.stringify(own(row)) === JSON.stringify(theirs(parent)),
    }),
    ...(onDelete === 'cascade' && { onDelete }),
  };
}

/** Adds the table's keys to a definition. What only SQL can work out must be in the definition. */
export function withConstraintsOf<Row>(table: PgTable, given: Definition<Row>): Definition<Row> {
  const { columns, indexes, uniqueConstraints, foreignKeys, primaryKeys } = getTableConfig(table);

  function byName<T>(
    option: 'unique' | 'foreignKeys',
    found: (readonly [name: string | undefined, rule: T | undefined])[],
  ): Record<string, T> {
    const rules = found.flatMap(([whole, rule]) => {
      const name = asInPostgres(whole);
      if (rule) return [[name, rule] as const];
      if (given[option]?.[name]) return [];
      throw new Error(`The memory store cannot work out "${name}". Give it under "${option}"`);
    });
    return Object.fromEntries(rules);
  }

  const uniqueIndexes = indexes
    .filter(({ config }) => config.unique)
    .map(({ config }) => {
      const plain = config.columns.filter((column) => is(column, IndexedColumn));
      const isPlain = !config.where && plain.length === config.columns.length;
      const names = [getTableName(table), ...plain.map(({ name }) => name), 'index'];
      return [
        config.name ?? names.join('_'),
        isPlain ? uniqueOn(table, plain) : undefined,
      ] as const;
    });
  const unique = byName('unique', [
    ...columns
      .filter(({ isUnique }) => isUnique)
      .map(
        (one) =>
          [one.uniqueName, uniqueOn(table, [one], one.uniqueType === 'not distinct')] as const,
      ),
    ...uniqueConstraints.map(
      (one) => [one.getName(), uniqueOn(table, one.columns, one.nullsNotDistinct)] as const,
    ),
    ...uniqueIndexes,
  ]);
  const references = foreignKeys.map((key) => [key.getName(), foreignKeyOf(table, key)] as const);
  return {
    primaryKey: primaryKeys[0] && asInPostgres(primaryKeys[0].getName()),
    ...given,
    unique: { ...unique, ...given.unique },
    foreignKeys: { ...byName('foreignKeys', references), ...given.foreignKeys },
  };
}
