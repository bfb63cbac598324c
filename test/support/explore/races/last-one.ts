import {
  fieldsOf,
  isOpen,
  withAliases,
  withNoOptions,
  withValues,
} from '../../stores-agree/fields.ts';
import { parameterIn, paramsAt, segmentsOf } from '../../stores-agree/seen.ts';
import { othersLike, siblingsOf } from './siblings.ts';

// A rule such as "a team keeps one owner" has a race only when two are left. So two things of each
// kind are made, and a write is done to all of them in turn, until it is refused.

const MOST_KINDS = 5;

/** One change for each value of each enum or boolean in the body. */
const kindsOf = (step) =>
  fieldsOf(step.operation)
    .filter((field) => field.path[0] === 'body' && !isOpen(field))
    .flatMap(({ path, schema }) => (schema.enum ?? [true, false]).map((value) => [[path, value]]))
    .slice(0, MOST_KINDS);

const orAsItIs = (kinds) => (kinds.length > 0 ? kinds : [[]]);

/** Yields races as `[mark, step, rival]`. `step` has succeeded from the mark `before`. */
export async function* racesForTheLastOne(before, step, timeline, { dice, all }) {
  const { operation, request, caller } = step;
  const parts = segmentsOf(operation);
  const at = parts.findLastIndex(parameterIn);
  const id = request.params[parameterIn(parts[at] ?? '')];
  if (typeof id !== 'string') return;
  timeline.backTo(before);

  // Some may have come into being with their parent.
  const parent = parts.slice(0, at).map((part) => request.params[parameterIn(part)] ?? part);
  const list = all.find((one) => one.method === 'GET' && paramsAt(parent, one));
  if (list) {
    const read = { path: list.path, params: paramsAt(parent, list), query: {}, headers: {} };
    await timeline.play({ operation: list, caller, request: read });
  }
  const ids = siblingsOf(id, timeline);
  const { next, maker } = othersLike(id, caller, timeline, dice);
  for (const changes of maker ? orAsItIs(kindsOf(maker)) : [])
    ids.push(await next(caller, changes), await next(caller, changes));

  const prepared = timeline.mark();
  for (const changes of orAsItIs(kindsOf(step))) {
    timeline.backTo(prepared);
    let last;
    for (const other of ids) {
      const [mark, one] = [
        timeline.mark(),
        withAliases(withValues(withNoOptions(step), changes), new Map([[id, other]])),
      ];
      const { stored, answer } = await timeline.play(one);
      if (last && answer.status >= 400) yield [last.mark, last.one, one];
      last = stored && { mark, one };
    }
  }
}
