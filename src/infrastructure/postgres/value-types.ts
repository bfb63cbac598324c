import pg from 'pg';
import { parseTimestamp } from './columns.ts';

/** A count stays a number. What a number would round becomes a bigint. */
function parseInt8(text: string): number | bigint {
  const number = Number(text);
  return Number.isSafeInteger(number) ? number : BigInt(text);
}

/** For rows that do not pass through drizzle. */
export const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, parseInt8);
types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, parseTimestamp);

// pg would read and write these in the zone of the process, which can move them to another day.
const [TEXT_LIST, DATE_LIST, TIMESTAMP_LIST] = [1009, 1182, 1115];
const parseList = types.getTypeParser(TEXT_LIST) as unknown as (text: string) => unknown[];
function readInUtc(type: number, listType: number, time: string): void {
  const parse = (value: unknown): unknown =>
    typeof value === 'string'
      ? parseTimestamp(value.replace(/\d(?=( BC)?$)/, `$&${time}+00`))
      : Array.isArray(value)
        ? value.map(parse)
        : value;
  types.setTypeParser(type, parse);
  types.setTypeParser(listType, (text) => parse(parseList(text)));
}
readInUtc(pg.types.builtins.DATE, DATE_LIST, ' 00:00:00');
readInUtc(pg.types.builtins.TIMESTAMP, TIMESTAMP_LIST, '');
pg.defaults.parseInputDatesAsUTC = true;
