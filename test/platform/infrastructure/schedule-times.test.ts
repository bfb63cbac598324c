import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { job } from '../../../src/application/shared/job.ts';
import { inTransaction } from '../../../src/application/shared/store.ts';
import { openSchedules } from '../../../src/infrastructure/platform/jobs/schedules.ts';
import { openStorage, times } from '../../support/matrix.ts';

const MINUTE = 60_000;
const STEP = 15 * MINUTE;
const DAY = 1440 * MINUTE;

/** One schedule on the memory store, with the clock in the test's hands. */
async function openSchedule(schedule, start) {
  const jobs = [job({ name: 'work', schedule })];
  const { store, queue } = await openStorage('memory', { jobs });
  let time = start;
  const runtime = { jobs, store, now: () => new Date(time), newId: () => crypto.randomUUID() };
  let fireDue = await openSchedules(runtime);
  /** Gives the times of the runs that start at this moment. */
  return async (moment, restarts) => {
    time = moment;
    if (restarts) fireDue = await openSchedules(runtime);
    await fireDue();
    const taken = await queue.take('work', 5);
    for (const run of taken) await inTransaction(store, ({ jobQueues }) => jobQueues.remove(run));
    return taken.map(({ payload }) => Date.parse(payload.at));
  };
}

test.each([
  ['0 0 * * *', 'Africa/Cairo', '2027-04-29T12:00Z', ['29T22:00', '30T21:00']],
  ['30 2 * * *', 'Europe/Berlin', '2027-03-27T12:00Z', ['28T01:00', '29T00:30']],
  ['30 2 * * *', 'Europe/Berlin', '2027-10-30T12:00Z', ['31T00:30', '01T01:30']],
  [
    '0,30 2 31 * *',
    'Europe/Berlin',
    '2027-10-30T12:00Z',
    ['31T00:00', '31T00:30', '31T01:00', '31T01:30'],
  ],
  ['15 * 28 3 *', 'UTC+3', '2027-03-28T18:30Z', ['28T19:15', '28T20:15']],
])(
  '%j in %s, from %s and with a restart each quarter of an hour',
  async (cron, timeZone, from, expected) => {
    const start = Date.parse(from);
    const runsAt = await openSchedule({ cron, timeZone }, start);
    const ran = [];
    for (let time = start; time <= start + 2 * DAY; time += STEP)
      ran.push(...(await runsAt(time, true)));
    expect(ran.map((time) => new Date(time).toISOString().slice(8, 16))).toEqual(expected);
  },
);

const YEAR = Date.parse('2027-01-01T00:00Z');

/** What the zone's clock shows at each quarter of an hour in the year, written as if it were UTC. */
function facesIn(timeZone) {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (time) =>
    -Date.parse(`1970-01-01T00:00${format.format(time).split('GMT')[1] || 'Z'}`);
  return times(365, (day) => {
    const midnight = YEAR + day * DAY;
    const offset = offsetAt(midnight);
    const changes = offset !== offsetAt(midnight + DAY);
    return times(DAY / STEP, (step) => midnight + step * STEP).map(
      (time) => time + (changes ? offsetAt(time) : offset),
    );
  }).flat();
}

/** The rules of docs/recipes/jobs.md, applied by watching the clock. */
function dueTimes(faces, { minutes, hours, weekday }) {
  function matches(face) {
    const date = new Date(face);
    return (
      minutes.includes(date.getUTCMinutes()) &&
      (hours?.includes(date.getUTCHours()) ?? true) &&
      (weekday ?? date.getUTCDay()) === date.getUTCDay()
    );
  }
  let furthest = faces[0];
  return faces.slice(1).flatMap((face, index) => {
    const jumpedOver = times(
      Math.max(0, (face - furthest) / STEP - 1),
      (n) => furthest + (n + 1) * STEP,
    );
    const counts = face > furthest || !hours || minutes.length > 1;
    furthest = Math.max(furthest, face);
    const isDue = (counts && matches(face)) || (hours && jumpedOver.some(matches));
    return isDue ? YEAR + (index + 1) * STEP : [];
  });
}

test.each([
  ['Africa/Cairo', 5], // At midnight, from Thursday to Friday.
  ['America/Santiago', 0], // At midnight, in the south.
  ['Australia/Lord_Howe', 0], // By half an hour.
  ['Europe/Berlin', 0],
])(
  'in %s each due time of a year runs once, whenever the service restarts',
  async (timeZone, day) => {
    const faces = facesIn(timeZone);
    const changes = faces.flatMap((face, n) =>
      n && face - faces[n - 1] !== STEP ? YEAR + n * STEP : [],
    );
    expect(changes).toHaveLength(2);
    const nearChanges = changes.flatMap((change) => times(25, (n) => change + (n - 12) * STEP));

    const minutes = fc.subarray([0, 15, 30, 45], { minLength: 1, maxLength: 2 });
    const hours = fc.subarray([0, 1, 2, 3, 23], { minLength: 1, maxLength: 2 });
    const schedules = fc.oneof(
      fc.record({ minutes: minutes.map(([one]) => [one]), hours: hours.map(([one]) => [one]) }),
      fc.record({ minutes, hours, weekday: fc.constantFrom(day, (day + 6) % 7) }),
      fc.record({ minutes: minutes.map(([one]) => [one]), weekday: fc.constant(day) }),
    );
    const moments = fc.oneof(
      fc.constantFrom(...nearChanges),
      fc.integer({ min: YEAR, max: YEAR + 364 * DAY }),
    );
    const restarts = fc.array(fc.tuple(moments, fc.constantFrom(0, -1, 1, 7 * MINUTE)), {
      minLength: 30,
      maxLength: 60,
    });

    await fc.assert(
      fc.asyncProperty(schedules, restarts, async (fields, near) => {
        const cron = `${fields.minutes} ${fields.hours ?? '*'} * * ${fields.weekday ?? '*'}`;
        const due = dueTimes(faces, fields);
        const restartAt = new Set(near.map(([moment, off]) => moment + off));
        const runsAt = await openSchedule({ cron, timeZone }, YEAR);
        const ran = [];
        for (const moment of [...new Set([...due, ...restartAt, ...nearChanges])].sort(
          (a, b) => a - b,
        ))
          for (const time of await runsAt(moment, restartAt.has(moment))) ran.push([moment, time]);
        expect(ran).toEqual(due.map((time) => [time, time]));
      }),
      { seed: 2027, numRuns: 6 },
    );
  },
);
