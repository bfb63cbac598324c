import { customType } from 'drizzle-orm/pg-core';
import pg from 'pg';

const parseTimestamp = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ) as (
  text: string,
) => Date;

/**
 * A moment, to the millisecond like a Date, so that a cursor holds all of it. Drizzle's own
 * timestamp column reads the year 1 as 2001.
 */
export const instant = customType<{ data: Date; driverData: string | null }>({
  dataType: () => 'timestamp (3) with time zone',
  // A prepared statement hands its nulls to the column too.
  toDriver: (value: Date | null) => value?.toISOString() ?? null,
  fromDriver: (text) => parseTimestamp(String(text)),
});

/** Text that sorts by code point, whatever the database's locale. */
export const plainText = customType<{ data: string }>({ dataType: () => 'text collate "C"' });
