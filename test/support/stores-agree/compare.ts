import { expect } from 'vitest';
import { explore, isWrong } from './explore.ts';
import { beyondReach } from './own.ts';
import { report } from './report.ts';
import { shrink } from './shrink.ts';
import { withBothStores } from './stores.ts';

export const seed = Number(process.env.STORES_AGREE_SEED ?? 9457);

const UNREACHED =
  'No request got through to these. Give each a valid example, or see test/support/stores-agree/own.ts';
const namesOf = (operations) => operations.map(({ id, path }) => `${id} ${path}`);

/** Shrinking a finding, or searching a large feature, takes longer than a test usually may. */
export const timeout = 600_000;

/** Gives the steps up to the first wrong answer, or undefined if there is none. */
const replay = (steps, extras) =>
  withBothStores(extras, async (play) => {
    const played = [];
    for (const step of steps) {
      played.push(await play(step));
      if (isWrong(played.at(-1))) return played;
    }
  });

/** Fails if a feature's `own` operations give a 500, differ by store, or are never reached. */
export async function expectStoresToAgree(own, all, extras) {
  const { steps, unreached } = await explore({ own, all, seed, extras });
  if (isWrong(steps.at(-1)))
    expect.fail(report(await shrink(steps, (fewer) => replay(fewer, extras))));
  const missed = unreached.filter(({ id }) => !beyondReach.includes(id));
  // The first release had no such check, and its services' tests must go on passing.
  const excused = missed.filter(({ isReleased }) => isReleased);
  if (excused.length > 0) console.warn([`Warning: ${UNREACHED}`, ...namesOf(excused)].join('\n  '));
  expect(namesOf(missed.filter(({ isReleased }) => !isReleased)), UNREACHED).toEqual([]);
}
