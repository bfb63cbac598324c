import type pg from 'pg';
import type { Rows, Statement } from './statement.ts';

/** The columns of a statement's rows. A prepared statement keeps them, and is not asked again. */
export interface Columns {
  readonly fields: pg.FieldDef[];
  readonly parsers: ((text: string) => unknown)[];
  /** A row is a copy of this, so that all rows have one shape. */
  readonly blank: Record<string, null>;
}

export type Cells = readonly (string | null)[];

export const noColumns: Columns = { fields: [], parsers: [], blank: {} };

export const columnsOf = (fields: pg.FieldDef[], { types }: Statement): Columns => ({
  fields,
  parsers: fields.map(({ dataTypeID }) => types.getTypeParser(dataTypeID, 'text')),
  blank: Object.fromEntries(fields.map(({ name }) => [name, null])),
});

function toRow(cells: Cells, { fields, parsers, blank }: Columns, asArray: boolean): unknown {
  if (asArray) return cells.map((cell, index) => (cell === null ? null : parsers[index]?.(cell)));
  const row: Record<string, unknown> = { ...blank };
  fields.forEach(({ name }, index) => {
    const cell = cells[index] ?? null;
    row[name] = cell === null ? null : parsers[index]?.(cell);
  });
  return row;
}

/** `tag` is Postgres's last word on the statement, such as "INSERT 0 1" or "COMMIT". */
export function toRows(statement: Statement, columns: Columns, lines: Cells[], tag: string): Rows {
  const [, command = '', count] = /^(\w*).*?(\d*)$/.exec(tag) ?? [];
  const asArray = statement.rowMode === 'array';
  const rows = lines.map((cells) => toRow(cells, columns, asArray)) as Rows['rows'];
  return { command, rowCount: count ? Number(count) : null, oid: 0, fields: columns.fields, rows };
}
