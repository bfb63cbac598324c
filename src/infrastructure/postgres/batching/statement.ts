import { createRequire } from 'node:module';
import type pg from 'pg';
import { types } from '../pool.ts';

export type Rows = pg.QueryResult<Record<string, unknown>>;

type Value = string | Buffer | null;

/** A statement whose values are written out already, so that it can wait its turn. */
export interface Statement {
  readonly text: string;
  /** With a name, each connection prepares it once. */
  readonly name: string | undefined;
  readonly values: Value[];
  readonly types: {
    getTypeParser(id: number, format?: 'text' | 'binary'): (text: string) => unknown;
  };
  readonly rowMode: 'array' | undefined;
}

// pg's own way to write a value. It exports this file, but has no types for it.
const { prepareValue } = createRequire(import.meta.url)('pg/lib/utils.js') as {
  prepareValue: (value: unknown) => Value;
};

export function toStatement(
  config: string | (pg.QueryConfig & { rowMode?: 'array' }),
  values?: unknown[],
  prepares = false,
): Statement {
  if (typeof config === 'string') return toStatement({ text: config }, values);
  return {
    text: config.text,
    name: prepares ? config.name : undefined,
    values: (values ?? config.values ?? []).map((value) => prepareValue(value)),
    types: config.types ?? types,
    rowMode: config.rowMode,
  };
}

/** Several statements in one text. Postgres takes those only by themselves, and with no values. */
export const isScript = ({ text, name, values }: Statement): boolean =>
  !name && values.length === 0 && text.includes(';');
