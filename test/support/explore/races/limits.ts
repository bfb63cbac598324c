import { aliasesIn } from '../../stores-agree/aliases.ts';
import {
  freeFieldsOf,
  isOpen,
  isTime,
  valueAt,
  varied,
  withAliases,
  withNoOptions,
  withValues,
} from '../../stores-agree/fields.ts';
import { colleagueOf } from './rivals.ts';
import { othersLike } from './siblings.ts';

// A rule over several rows has a race only at its limit, so a write is repeated until it is refused.
// A "way" says what is new in each repeat: some `fields`, the `caller`, or the thing with an `id`.

const isPartOf = (small, large) =>
  small.fields.every((field) => large.fields.includes(field)) &&
  (!small.id || small.id === large.id) &&
  (!small.caller || large.caller);

/** Those that change least come first, since a limit counts rows that have something in common. */
function waysFor(step) {
  const all = freeFieldsOf(step);
  const each = all.filter((field) => !isTime(field) || field === all.find(isTime));
  const open = each.filter(isOpen);
  const ids = step.operation.method === 'DELETE' ? [] : aliasesIn(step.request);
  return [
    ...[[], ...each.map((field) => [field]), open].map((fields) => ({ fields })),
    ...[[], open].flatMap((fields) => [
      { fields, caller: true },
      ...ids.map((id) => ({ fields, id })),
      ...ids.map((id) => ({ fields, id, caller: true })),
    ]),
  ];
}

const amountsOf = (step) =>
  freeFieldsOf(step).filter(
    (field) => isOpen(field) && /^[1-9]\d*(\.\d+)?$/.test(valueAt(step.request, field.path)),
  );

/** A limit on a sum is reached sooner with amounts that double. */
function doubled(step) {
  function twice({ path, schema }) {
    const value = valueAt(step.request, path);
    const more = Math.min(2 * value, schema.maximum ?? 1e9);
    return [path, typeof value === 'string' ? more.toFixed(value.split('.')[1]?.length) : more];
  }
  return withValues(step, amountsOf(step).map(twice));
}

/** Yields the races at the limit, if it meets one. Gives the number of rows that each repeat added. */
async function* repeat(first, way, timeline, { dice, upTo }, isWorthIt = () => true) {
  const another = way.id && othersLike(way.id, first.caller, timeline, dice);
  let values = first;
  async function prepare(count) {
    values = varied(way.doubles ? doubled(values) : values, way.fields, dice);
    const caller = way.caller ? colleagueOf(first.caller, count) : first.caller;
    return {
      ...withAliases(values, new Map(another && [[way.id, await another.next(caller)]])),
      caller,
    };
  }

  const added = [];
  for (let count = 1, step = first, last; count <= upTo + 1; count++) {
    // What the next one needs must be there before this one, for the two to race.
    const next = await prepare(count);
    const before = timeline.mark();
    const { stored } = await timeline.play(step);
    if (!stored && last) {
      yield [last.before, last.step, step];
      if (way.doubles) yield [last.before, last.step, varied(last.step, way.fields, dice)];
    }
    if (!stored) break;
    added.push(timeline.mark().rows.length - before.rows.length);
    if (count === 2 && !isWorthIt(added[1])) break;
    [last, step] = [{ before, step }, next];
  }
  return added;
}

/** Yields races as `[mark, step, rival]`. `step` has succeeded from the mark `before`. */
export async function* racesAtLimits(before, step, timeline, settings) {
  const first = withNoOptions(step);
  const fruitful = [];
  let hasRepeated = false;
  for (const way of waysFor(first)) {
    if (fruitful.some((small) => isPartOf(small, way))) continue;
    timeline.backTo(before);
    // To edit one row again and again is tried in one way only.
    const isEdit =
      first.operation.method === 'PATCH' ||
      (way.fields.every(({ path }) => path[0] !== 'params') && first.operation.method === 'PUT');
    const isWorthIt = (rows) => !hasRepeated || way.id || (rows > 0 && !isEdit);
    const added = yield* repeat(first, way, timeline, settings, isWorthIt);
    if (added.length < 2) continue;
    if (added[1] > 0 || way.id) fruitful.push(way);
    timeline.backTo(before);
    if (!hasRepeated && amountsOf(first).length > 0)
      yield* repeat(first, { ...way, doubles: true }, timeline, settings);
    hasRepeated = true;
  }
}
