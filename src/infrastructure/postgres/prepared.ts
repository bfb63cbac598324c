import { createHash } from 'node:crypto';
import { getTableColumns, sql, type SQL, type Table } from 'drizzle-orm';

interface Preparable<Statement> {
  toSQL(): { sql: string };
  prepare(name: string): Statement;
}

/**
 * Builds a statement on first use and keeps it. Drizzle then skips writing the SQL, and Postgres
 * skips parsing it: together that is more than half the cost of a small query.
 */
export function prepared<Statement>(build: () => Preparable<Statement>): () => Statement {
  let statement: Statement | undefined;
  return () => {
    if (statement) return statement;
    const query = build();
    // Named for its text, so that two statements can never claim one name.
    return (statement = query.prepare(
      createHash('sha256').update(query.toSQL().sql).digest('base64url'),
    ));
  };
}

export const param = (name: string): ReturnType<typeof sql.placeholder> => sql.placeholder(name);

/** A placeholder for each column that the database does not fill itself, named like the column. */
export function paramsFor<T extends Table>(table: T): Record<keyof T['$inferInsert'], SQL> {
  const entries = Object.entries(getTableColumns(table))
    .filter(([, column]) => !column.generatedIdentity)
    .map(([name, column]) => [name, sql`${sql.param(param(name), column)}`]);
  return Object.fromEntries(entries) as Record<keyof T['$inferInsert'], SQL>;
}
