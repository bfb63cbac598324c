import { expect } from 'vitest';
import { differs, explore } from './explore.ts';
import { beyondReach } from './own.ts';
import { report } from './report.ts';
import { shrink } from './shrink.ts';

const seed = Number(process.env.STORES_AGREE_SEED ?? 9457);

const UNREACHED =
  'No request got through to these. Give each a valid example, or see test/support/stores-agree/own.ts';
const namesOf = (operations) => operations.map(({ id, path }) => `${id} ${path}`);

/** Shrinking a difference takes longer than a test usually may. */
export const timeout = 300_000;

/** Fails if the stores answer a feature's `own` operations differently, or one is never reached. */
export async function expectStoresToAgree(own, all) {
  const { steps, unreached } = await explore({ own, all, seed });
  if (differs(steps.at(-1))) expect.fail(report(await shrink(steps)));
  const missed = unreached.filter(({ id }) => !beyondReach.includes(id));
  // The first release had no such check, and its services' tests must go on passing.
  const excused = missed.filter(({ isReleased }) => isReleased);
  if (excused.length > 0) console.warn([`Warning: ${UNREACHED}`, ...namesOf(excused)].join('\n  '));
  expect(namesOf(missed.filter(({ isReleased }) => !isReleased)), UNREACHED).toEqual([]);
}
