import { expect, test } from 'vitest';
import { compile } from '../../support/compile.ts';

const PRELUDE = `
  import { endpoint } from './api/shared/index.ts';
  import { job, useCase, type Context, type JobContext, type LookupContext } from './application/shared/index.ts';
  import { feature, service } from './platform/feature.ts';

  interface Rooms { count(): Promise<number> }
  interface Calendar { isOpen(): boolean }
  const stored: Rooms = { count: async () => 1 };
  const described = { id: '', method: 'get', path: '', tag: { name: '', description: '' }, summary: '', description: '', input: () => 1, errors: [], warnings: [], response: 'no content' } as const;
  const counting = endpoint({ ...described, useCase: useCase(async function* (_: number, c: Context<{ rooms: Rooms }>) {}) });
  const asking = endpoint({ ...described, useCase: useCase(async function* (_: number, c: LookupContext<unknown, { calendar: Calendar }>) {}) });
  const cleaning = job({ name: '', useCase: useCase(async function* (_: object, c: JobContext<{ rooms: Rooms }>) {}) });

  const rooms = feature({ postgres: () => ({ rooms: stored }), memory: () => ({ rooms: stored }) });
  const calendar = feature({ lookups: () => ({ calendar: { isOpen: () => true } }) });
  const visits = feature({ routes: [counting, asking] });`;

const mistakes = {
  'one-store': [`feature({ postgres: () => ({ rooms: stored }) })`, /'memory' is missing/],
  'missing-from-memory': [
    `feature({ postgres: () => ({ rooms: stored, halls: stored }), memory: () => ({ rooms: stored }) })`,
    /'halls' is missing/,
  ],
  'repository-of-a-route': ['service([calendar, visits])', /repository: "rooms"/],
  'repository-of-a-job': ['service([feature({ jobs: () => [cleaning] })])', /repository: "rooms"/],
  'repository-of-a-seed': [
    'service([feature({ seed: async (c: Context<{ rooms: Rooms }>) => {} })])',
    /repository: "rooms"/,
  ],
  'lookup-of-a-route': ['service([rooms, visits])', /lookup: "calendar"/],
  'repository-of-another-type': [
    'service([feature({ postgres: () => ({ rooms: {} }), memory: () => ({ rooms: {} }) }), calendar, visits])',
    /repository: "rooms"/,
  ],
};

// No other file can name this job's payload, or its parts.
const privatePayload = {
  'application/remind': `
    import { job, useCase, type JobContext } from './shared/index.ts';
    interface Guest { name: string; friends?: readonly Guest[] }
    interface Reminder { id: string; guests: Guest[] }
    export const remind = job({ name: '', useCase: useCase(async function* (_: Reminder, c: JobContext) {}) });`,
  'features/reminders': `
    import { remind } from '../application/remind.ts';
    import { feature, service } from '../platform/feature.ts';
    export const jobs = [remind];
    export const reminders = feature({ jobs: () => jobs });
    export default service([reminders]);`,
};

test(
  'the list of features gives the types, and one short message names what it lacks',
  { timeout: 180_000 },
  () => {
    const correct =
      'service([visits, rooms, calendar, feature({ jobs: () => [cleaning] })]); service([visits, calendar], () => ({ rooms: stored }))';
    const programs = Object.entries({ correct: [correct], ...mistakes });
    const { errorsIn } = compile(
      {
        ...Object.fromEntries(programs.map(([name, [code]]) => [name, `${PRELUDE}\n${code};`])),
        ...privatePayload,
      },
      ['.'],
    );
    for (const name of ['correct', ...Object.keys(privatePayload)])
      expect(errorsIn(name), name).toEqual([]);
    for (const [name, [, message]] of Object.entries(mistakes)) {
      expect.soft(errorsIn(name), name).toEqual([expect.stringMatching(message)]);
      expect.soft(errorsIn(name).join().length, errorsIn(name).join()).toBeLessThan(1200);
    }
  },
);
