import { aliasesIn, sourceOf } from './aliases.ts';
import { START } from './stores.ts';

// Each try needs an empty database. fast-check's shrinker would take hundreds, as it cannot know
// which steps matter least.
const MAX_TRIES = 60;

export const sourcesOf = ({ request, rival }) => aliasesIn([request, rival?.request]).map(sourceOf);

/** The steps that `keep` chooses, with the last one and all whose answers they use. */
function only(steps, keep) {
  const needed = new Set([steps.at(-1).number]);
  for (const step of steps.toReversed()) {
    if (!needed.has(step.number) && !keep(step)) continue;
    for (const number of [step.number, ...sourcesOf(step)]) needed.add(number);
  }
  return steps.filter(({ number }) => needed.has(number));
}

/** A shorter sequence that still shows a fault. `replay` gives one as played, if it does. */
export async function shrink(found, replay) {
  let steps = found;
  const tried = new Set();
  async function attempt(candidate) {
    const key = candidate.map(({ number, at }) => `${number} ${at}`).join();
    if (tried.size === MAX_TRIES || tried.has(key)) return;
    tried.add(key);
    steps = (await replay(candidate)) ?? steps;
  }
  async function keeping(keep) {
    const candidate = only(steps, keep);
    if (candidate.length < steps.length) await attempt(candidate);
  }

  await keeping(() => false);
  const hasWritten = ({ operation, answer }) => operation.writes && answer?.status < 400;
  // Short tries first, as they cost least.
  for (const count of [2, 6, Infinity]) {
    const latest = steps.slice(0, -1).filter(hasWritten).slice(-count);
    await keeping((step) => latest.includes(step));
  }
  await keeping(({ caller }) => caller === steps.at(-1).caller);
  for (let size = steps.length; size > 1;) {
    size = Math.ceil(Math.min(size, steps.length) / 2);
    // From the end, so that a step goes before those that it needs.
    for (let end = steps.length - 1; end > 0; end -= size) {
      const dropped = steps.slice(Math.max(0, end - size), end);
      await keeping((step) => !dropped.includes(step));
    }
  }
  if (steps.at(-1).at !== START) await attempt(steps.map((step) => ({ ...step, at: START })));
  return steps;
}
