import { getTableColumns } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { isBadText, leavesIn, refuseBadText, refuseUnfit } from '../postgres/unfit-values.ts';

const INTEGER_BITS: Record<string, number> = { smallint: 15, integer: 31, bigint: 63 };
const UUID = /^[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}$/i;

/** The SQLSTATE with which a column of this type refuses the value, if it does. */
function refusalBy(type: string, value: string | number | Date): string | false {
  const [, name = '', size, scale = 0] = /^(\w+)(?: ?\((\d+)(?:, ?(\d+))?\))?/.exec(type) ?? [];
  const [bits, number] = [INTEGER_BITS[name], Number(value)];
  if (bits)
    return Number.isInteger(number)
      ? (number < -(2 ** bits) || number >= 2 ** bits) && '22003'
      : '22P02';
  if (name === 'real') return Math.abs(number) > 3.4028235e38 && '22003';
  if (name === 'uuid') return !UUID.test(String(value)) && '22P02';
  if (name === 'date' || name === 'timestamp')
    return new Date(value).getUTCFullYear() < 1 && '22008';
  if (size === undefined) return false;
  if (name === 'numeric')
    return (
      Math.abs(Number(number.toFixed(Number(scale)))) >= 10 ** (Number(size) - Number(scale)) &&
      '22003'
    );
  return (
    name.endsWith('char') && Array.from(String(value).trimEnd()).length > Number(size) && '22001'
  );
}

/** Refuses the caller's values that Postgres could not hold. Without a table, every field is text. */
export function checkLimits(row: unknown, table: PgTable | string): void {
  const columns = typeof table === 'string' ? {} : getTableColumns(table);
  for (const [leaf, [field = '']] of leavesIn(row)) {
    const type = columns[field]?.getSQLType() ?? 'text';
    // Unlike jsonb, json keeps its text as it came, escapes and all.
    if (type !== 'json' && isBadText(leaf)) refuseBadText(leaf);
    const sqlState = refusalBy(type, leaf);
    if (sqlState) refuseUnfit(leaf, sqlState);
  }
}
