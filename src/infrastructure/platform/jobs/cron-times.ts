import { CronDate, CronExpressionParser } from 'cron-parser';

// cron-parser loses or repeats times where a zone changes its clocks. So it is asked only about
// the clock's face, which it takes for UTC, and the zone's offsets are applied here.

const SECOND = 1000;
const DAY = 86_400 * SECOND;

/** In milliseconds since 1970. */
export interface CronTimes {
  /** The first time that is later than this. */
  readonly after: (time: number) => number;
  /** The last time up to `now`, given one that is known to be due. */
  readonly latest: (due: number, now: number) => number;
}

const wholeSecond = (time: number): number => Math.floor(time / SECOND) * SECOND;

/** The first second at which `holds` does. It does not at `low`, and does at `high`. */
function firstWhere(low: number, high: number, holds: (time: number) => boolean): number {
  if (high - low <= SECOND) return high;
  const middle = wholeSecond((low + high) / 2);
  return holds(middle) ? firstWhere(low, middle, holds) : firstWhere(middle, high, holds);
}

/** Throws for an expression or a zone that is not valid. `hashSeed` fixes what an `H` stands for. */
export function cronTimes(cron: string, zone: string, hashSeed: string): CronTimes {
  const face = CronExpressionParser.parse(cron, { tz: 'UTC', hashSeed });
  const { hour, minute, second } = face.fields;
  const isHourly = hour.values.length === 24;
  const isFrequent = isHourly || minute.values.length > 1 || second.values.length > 1;
  const offsetAt = (time: number): number => new CronDate(time, zone).getUTCOffset() * 60 * SECOND;

  function firstChange(from: number, to: number, offset: number): number | undefined {
    const hasChanged = (time: number): boolean => offsetAt(time) !== offset;
    for (let low = from; low < to; low += DAY) {
      const high = Math.min(low + DAY, to);
      if (hasChanged(high)) return firstWhere(low, high, hasChanged);
    }
    return undefined;
  }

  /** Whether the clock has shown this before, and was then set back. */
  function isRepeated(time: number): boolean {
    const setBackBy = offsetAt(time - DAY) - offsetAt(time);
    return setBackBy > 0 && offsetAt(time - setBackBy) !== offsetAt(time);
  }

  function search(from: number, offset: number): number {
    face.reset(new Date(from + offset));
    const due = face.next().getTime() - offset;
    const change = firstChange(from, due, offset);
    if (change === undefined) return isFrequent || !isRepeated(due) ? due : search(due, offset);
    // A time that the clock jumps over runs at the jump, unless the next hour has its own.
    const isSkipped = due + offset < change + offsetAt(change);
    return isSkipped && !isHourly ? change : search(change - SECOND, offsetAt(change));
  }

  const after = (time: number): number => search(wholeSecond(time), offsetAt(time));
  return {
    after,
    latest: (due, now) => firstWhere(due - SECOND, wholeSecond(now), (time) => after(time) > now),
  };
}
