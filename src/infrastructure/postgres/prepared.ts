import { hash } from 'node:crypto';
import {
  fillPlaceholders,
  getTableColumns,
  sql,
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

/**
 * Builds a statement on first use and keeps it. Drizzle then skips writing the SQL, and Postgres
 * skips parsing it: together that is more than half the cost of a small query.
 */
export function prepared<Statement>(build: () => Preparable<Statement>): () => Statement {
  let statement: Statement | undefined;
  return () => {
    if (statement) return statement;
    const query = build();
    return (statement = query.prepare(nameFor(query.toSQL().sql)));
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

/** A placeholder for each column that the database does not fill itself, named like the column. */
export function paramsFor<T extends Table>(table: T): Record<keyof T['$inferInsert'], SQL> {
  const entries = Object.entries(getTableColumns(table))
    .filter(([, column]) => !column.generatedIdentity)
    .map(([name, column]) => [name, sql`${sql.param(param(name), column)}`]);
  return Object.fromEntries(entries) as Record<keyof T['$inferInsert'], SQL>;
}
