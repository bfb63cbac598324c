import * as fc from 'fast-check';

/** Seeded choices, drawn one at a time, because each request depends on the answers before it. */
export async function diceFor(seed) {
  const [draw] = await fc.sample(fc.noBias(fc.gen()), { seed, numRuns: 1 });
  const between = (min, max) => draw(fc.integer, { min, max });
  const chance = (percent) => between(1, 100) <= percent;
  const pick = (list) => (list.length > 0 ? list[between(0, list.length - 1)] : undefined);
  return {
    between,
    chance,
    pick,
    /** Coming back to the same few is what makes clashes and long histories. */
    recent: (list) => pick(chance(60) ? list.slice(-3) : list),
    /** Undefined if the pattern looks ahead or back, which fast-check cannot follow. */
    matching: (pattern) =>
      /\(\?<?[=!]|\\[1-9bB]/.test(pattern)
        ? undefined
        : draw(fc.stringMatching, new RegExp(pattern)),
  };
}
