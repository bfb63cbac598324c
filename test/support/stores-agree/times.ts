import { START } from './stores.ts';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;
const WEEK_MS = 7 * DAY_MS;

const ANY_HOURS = [-1000, -1, 0, 1, 30, 1000];

/**
 * Gives the times of one request, field by field. Most rules want a period that lies ahead and ends
 * after it starts, so those are common. The clock stands on a Monday morning.
 */
export function timesFor(dice) {
  const isPeriod = dice.chance(60);
  let next = START + dice.between(1, 2) * DAY_MS + dice.between(0, 4) * HOUR_MS;
  let shift = dice.chance(30) ? 0 : undefined;

  return function time(format, example) {
    let at = START + dice.pick(ANY_HOURS) * HOUR_MS;
    if (example && !Number.isNaN(Date.parse(example))) {
      // By whole weeks, so that it keeps its weekday and its hour.
      shift ??= Math.ceil((START + DAY_MS - Date.parse(example)) / WEEK_MS) * WEEK_MS;
      at = Date.parse(example) + shift;
    } else if (isPeriod) {
      at = next;
      next += format === 'date' ? dice.between(1, 2) * DAY_MS : dice.pick([0.5, 1, 2]) * HOUR_MS;
    }
    return new Date(at).toISOString().slice(0, format === 'date' ? 10 : undefined);
  };
}
