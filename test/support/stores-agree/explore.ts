import { isDeepStrictEqual } from 'node:util';
import { callersFor } from './callers.ts';
import { diceFor } from './dice.ts';
import { atEdges } from './edges.ts';
import { makesSomething } from './operations.ts';
import { pageAfter, pageInAnotherSort, requestTo } from './requests.ts';
import { openSeen } from './seen.ts';
import { START, withBothStores } from './stores.ts';
import { DAY_MS } from './times.ts';

export const differs = ({ memory, postgres }) => !isDeepStrictEqual(memory, postgres);

/** A 500 is a bug, also if both stores have it. */
export const isWrong = (step) => differs(step) || step.postgres.status === 500;

/** Its use case ran, and did more than turn away a caller whom other claims would let in. */
const gotThrough = ({ operation, answer: { status, body } }) =>
  status < 400 ||
  ((status !== 403 || operation.isPublic) &&
    body.code !== 'request.invalid' &&
    operation.errors.some(({ code }) => code === body.code));

/** Even a small feature needs many steps before its lists have pages and its names clash. */
function lengthFor(own, hasStored) {
  const size = new Set(own.map(({ id }) => id)).size;
  return hasStored ? Math.min(200 + 35 * size, 900) : 12 * size;
}

/**
 * Plays requests to a feature's `own` operations, up to the first wrong answer. A few go to the rest
 * of `all`, which may make or read what the feature works on.
 */
export async function explore({ own, all, seed, extras }) {
  const [dice, seen, callers] = [await diceFor(seed), openSeen(), callersFor(all)];
  const others = all.filter((one) => !own.includes(one));
  const makers = all.filter(makesSomething);
  const unreached = new Set(own);
  const steps = [];
  /** Each operation is taken to its edges once, after its first success. */
  const [edges, wentToEdges] = [[], new Set()];
  let length = 0;

  function next(last) {
    if (edges.length > 0) return edges.shift();
    length++;
    if (last?.answer.body.nextCursor && dice.chance(60))
      return dice.chance(20) ? pageInAnotherSort(last, dice) : pageAfter(last);
    // A cursor from before some writes, and a write that is sent again.
    if (seen.pages.length > 0 && dice.chance(3)) return pageAfter(dice.pick(seen.pages));
    if (seen.writes.length > 0 && dice.chance(6)) return dice.recent(seen.writes);
    const elsewhere = dice.chance(14) && dice.pick(dice.chance(50) ? makers : others);
    const neglected = dice.chance(25) && dice.pick([...unreached]);
    return requestTo(elsewhere || neglected || dice.pick(own), last?.caller, {
      dice,
      seen,
      callers,
    });
  }

  function hasMore() {
    const hasStored = seen.writes.some(({ operation }) => own.includes(operation));
    return edges.length > 0 || length < lengthFor(own, hasStored) + (unreached.size > 0 ? 200 : 0);
  }

  function noteEdges(step) {
    const { operation, request, answer } = step;
    if (!own.includes(operation) || wentToEdges.has(operation.id)) return;
    if (answer.status >= 400 || request.query.dryRun) return;
    wentToEdges.add(operation.id);
    edges.push(...atEdges(step, dice).map((edge) => ({ ...edge, isEdge: true })));
  }

  return withBothStores(extras, async (play) => {
    let at = START;
    while (hasMore()) {
      // Mostly no time passes, so that ties are common. A leap outlasts any retry's random delay.
      at += dice.chance(1) ? DAY_MS + 1 : Number(dice.chance(25));
      const step = await play({ ...next(steps.at(-1)), number: steps.length + 1, at });
      steps.push(step);
      if (isWrong(step)) break;
      // Later requests would otherwise be made of little but edges.
      if (step.isEdge) continue;
      seen.learn(step);
      noteEdges(step);
      if (gotThrough(step)) unreached.delete(step.operation);
    }
    return { steps, unreached: [...unreached] };
  });
}
