import { err, ok, type Result } from 'neverthrow';
import type { Flaw } from './fault.ts';

const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:(Z)|([+-]\d\d)(?::?(\d\d))?)?$/i;

const badFormat = (cause: string): Result<never, Flaw> =>
  err({ code: 'bad_format', detail: `${cause} Write it as 2027-03-04T09:30:00Z.` });

/** Reads a moment in time, to the millisecond. Anything that would need a guess is refused. */
export function parseInstant(text: string): Result<Date, Flaw> {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return badFormat('A date alone needs a time and a zone.');
  if (/:\d\d(\.\d+)? \d\d(:?\d\d)?$/.test(text))
    return badFormat('The offset has no sign. In a URL, a + must be sent as %2B.');
  const parts = DATE_TIME.exec(text);
  if (!parts) return badFormat('Not an ISO 8601 date and time, so its meaning is ambiguous.');

  const [, day = '', time = '', seconds = '00', fraction = '', utc, hours, minutes = '00'] = parts;
  if (!utc && !hours) return badFormat('The time has no zone: add Z or an offset such as +01:00.');

  const local = `${day}T${time}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const instant = new Date(local + (hours ? `${hours}:${minutes}` : 'Z'));
  // Date reads 30 February as 2 March, so the calendar is checked by a round trip.
  if (Number.isNaN(instant.getTime()) || new Date(`${local}Z`).toISOString() !== `${local}Z`) {
    return badFormat('No such day, time or offset exists.');
  }
  const year = instant.getUTCFullYear();
  return year >= 1 && year <= 9999
    ? ok(instant)
    : err({ code: 'out_of_range', detail: 'Must lie in the years 1 to 9999, in UTC.' });
}
