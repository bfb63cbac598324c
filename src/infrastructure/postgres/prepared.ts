import { hash } from 'node:crypto';
import { serialize } from 'node:v8';
import {
  fillPlaceholders,
  getTableColumns,
  sql,
  type Column,
  type DriverValueEncoder,
  type SQL,
  type SQLWrapper,
  type Table,
} from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { Query } from './session.ts';

interface Preparable<Statement> {
  toSQL(): { sql: string };
  prepare(name: string): Statement;
}

/** A statement is named for its text, so that two can never claim one name. */
export const nameFor = (text: string): string => hash('sha256', text, 'base64url');

const MOST_SHAPES = 500;

/**
 * Builds a statement on first use and keeps it. Drizzle then skips writing the SQL, and Postgres
 * skips parsing it: together that is more than half the cost of a small query. `build` may take what
 * decides the SQL, such as a list's order, as plain data. Each such shape is a statement of its own.
 */
export function prepared<Statement, Shape extends unknown[] = []>(
  build: (...shape: Shape) => Preparable<Statement>,
): (...shape: Shape) => Statement {
  const statements = new Map<string, Statement>();
  return (...shape) => {
    // JSON would give two Sets one key, and so one statement.
    const key = shape.length > 0 ? serialize(shape).toString('latin1') : '';
    const known = statements.get(key);
    if (known) return known;
    const query = build(...shape);
    const statement = query.prepare(nameFor(query.toSQL().sql));
    if (statements.size === MOST_SHAPES) statements.clear();
    statements.set(key, statement);
    return statement;
  };
}

/** Takes the values of a statement's placeholders. */
export type RawStatement<Row> = (values: Record<string, unknown>) => Promise<Row[]>;

const dialect = new PgDialect();

/**
 * Gives rows as the driver makes them, under the columns' own names. For a list on a hot path,
 * where drizzle's mapping of each value costs more than the query.
 */
export function raw<Row>(
  query: Query,
  statement: SQLWrapper,
  plan: 'prepared' | 'planned each time',
): RawStatement<Row> {
  const { sql: text, params } = dialect.sqlToQuery(statement.getSQL());
  const name = plan === 'prepared' ? nameFor(text) : undefined;
  return async (values) =>
    (await query({ name, text }, fillPlaceholders(params, values))).rows as Row[];
}

export const param = (name: string): ReturnType<typeof sql.placeholder> => sql.placeholder(name);

/** Drizzle hands a placeholder's null to the column, which may throw, or write it as JSON. */
const keepingNull = (column: Column): DriverValueEncoder<unknown, unknown> => ({
  mapToDriverValue: (value) =>
    value === null && !column.notNull ? null : column.mapToDriverValue(value),
});

/** A placeholder for each column that the database does not fill itself, named like the column. */
export function paramsFor<T extends Table>(table: T): Record<keyof T['$inferInsert'], SQL> {
  const entries = Object.entries<Column>(getTableColumns(table))
    .filter(([, column]) => !column.generatedIdentity && !column.generated)
    .map(([name, column]) => [name, sql`${sql.param(param(name), keepingNull(column))}`]);
  return Object.fromEntries(entries) as Record<keyof T['$inferInsert'], SQL>;
}
