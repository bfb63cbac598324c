import { customType, PgJson, PgJsonb } from 'drizzle-orm/pg-core';
import pg from 'pg';

// pg has parsed the JSON already. Drizzle would parse a text in it again: "1.10" would become 1.1.
for (const { prototype } of [PgJson, PgJsonb])
  prototype.mapFromDriverValue = (value: unknown) => value;

const parseAnyTimestamp = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ) as (
  text: string,
) => Date;

/** Date is several times faster than the driver, but misreads early years and their odd offsets. */
export const parseTimestamp = (text: string): Date =>
  text.startsWith('2') ? new Date(text) : parseAnyTimestamp(text);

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
