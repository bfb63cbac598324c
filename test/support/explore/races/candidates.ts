import { aliasesIn, sourceOf } from '../../stores-agree/aliases.ts';
import { makesSomething } from '../../stores-agree/operations.ts';
import { requestTo } from '../../stores-agree/requests.ts';
import { listsOf } from '../service.ts';
import { racesForTheLastOne } from './last-one.ts';
import { racesAtLimits } from './limits.ts';
import { rivalsOf } from './rivals.ts';

/** How often each operation is set against its rivals. */
const CONTESTS = 3;
/** Each starts from the same rows. Few rows make it likely that two requests are about the same. */
const [LEAST_ROUNDS, MOST_ROUNDS] = [2, 12];

/** Plays requests one at a time, and yields the races that are worth trying, as `[mark, step, rival]`. */
export async function* racesIn(service, timeline, { callers, upTo }) {
  const { own, suppliers, dice, fixed } = service;
  const writes = own.filter((one) => one.writes);
  const makers = writes.filter(makesSomething);
  const contests = new Map(writes.map(({ id }) => [id, 0]));
  const wanting = () => writes.filter(({ id }) => contests.get(id) < CONTESTS);
  const refusals = new Set();
  const start = timeline.mark();

  /** Each operation meets every other, over its contests. */
  const othersAt = (turn) => writes.filter((_, at) => writes.length <= 4 || at % CONTESTS === turn);

  async function* contest(before, step, known, turn) {
    const after = timeline.mark();
    for (const rival of rivalsOf(step, turn, othersAt(turn), known)) yield [before, step, rival];
    if (turn < (step.answer.status === 201 ? 2 : 1))
      yield* racesAtLimits(before, step, timeline, { dice, upTo });
    if (turn === 0) yield* racesForTheLastOne(before, step, timeline, service);
    timeline.backTo(after);
  }

  for (let round = 0; round < (wanting().length > 0 ? MOST_ROUNDS : LEAST_ROUNDS); round++) {
    timeline.backTo(start);
    // One caller owns all that they refer to. Several reach what one must ask of another.
    const cast = round % 2 === 0 ? [callers[(round / 2) % callers.length]] : callers;
    const known = () => ({ dice, fixed, callers: cast, seen: timeline.seen(), examplePercent: 35 });
    for (const operation of [...listsOf(service), ...suppliers, ...suppliers])
      await timeline.play(requestTo(operation, cast[0], known()));

    let last;
    const opening = [...makers, ...makers];
    for (let count = 0; count < 10 + 2 * writes.length; count++) {
      const others = dice.chance(15) && suppliers.length > 0 ? suppliers : writes;
      const operation =
        opening[count] ?? ((dice.chance(50) && dice.pick(wanting())) || dice.pick(others));
      const [before, knownBefore] = [timeline.mark(), known()];
      const step = await timeline.play(requestTo(operation, last?.step.caller, knownBefore));
      if (!writes.includes(operation)) continue;

      // The write before may be why this one was refused.
      const refusal = [last?.step.operation.id, operation.id, step.answer.body.code, round].join();
      const isNew = last && ![400, 403].includes(step.answer.status) && !refusals.has(refusal);
      const needsLast = () =>
        aliasesIn(step.request).some((id) => sourceOf(id) >= last.step.number);
      if (!step.stored && isNew && !needsLast()) {
        refusals.add(refusal);
        yield [last.before, last.step, step];
      }
      if (!step.stored) continue;

      last = { before, step };
      const turn = contests.get(operation.id);
      // Spread over the rounds, so that they meet different rows and callers.
      if (turn >= Math.min(CONTESTS, round + 2)) continue;
      contests.set(operation.id, turn + 1);
      yield* contest(before, step, knownBefore, turn);
    }
  }
}
