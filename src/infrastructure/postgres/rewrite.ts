/**
 * A migration's change to every row of a table, worked out in TypeScript. Tables and columns go by
 * their names in SQL, as they are at that migration: `tables.ts` moves on, and this must not.
 */
export interface Rewrite<Row> {
  readonly table: string;
  /** A column that is unique and never null. */
  readonly key: string;
  readonly reads: readonly (keyof Row & string)[];
  /** Gives the columns to change, each as JSON would hold it, or nothing to leave the row alone. */
  readonly change: (row: Row) => Record<string, unknown> | undefined;
}
