import { createRequire } from 'node:module';
import type pg from 'pg';
import { AdapterError } from '../../../application/shared/thrown.ts';
import { refuseBadText } from '../unfit-values.ts';
import { types } from '../value-types.ts';

export type Rows = pg.QueryResult<Record<string, unknown>>;

const MOST_VALUES = 65_535;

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
  const written = (values ?? config.values ?? []).map((value) => prepareValue(value));
  if (written.length > MOST_VALUES)
    throw new AdapterError(
      `A statement can have ${MOST_VALUES} parameters. Send the rows in batches`,
    );
  // Postgres would never hear of half an emoji: it is sent as U+FFFD.
  for (const value of written)
    if (typeof value === 'string' && !value.isWellFormed()) refuseBadText(value);
  return {
    text: config.text,
    name: prepares ? config.name : undefined,
    values: written,
    types: config.types ?? types,
    rowMode: config.rowMode,
  };
}

/** Several statements in one text. Postgres takes those only by themselves, and with no values. */
export const isScript = ({ text, name, values }: Statement): boolean =>
  !name && values.length === 0 && text.includes(';');
