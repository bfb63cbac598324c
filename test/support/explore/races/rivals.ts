import { aliasesIn } from '../../stores-agree/aliases.ts';
import { mayCall } from '../../stores-agree/callers.ts';
import {
  freeFieldsOf,
  isTime,
  later,
  varied,
  withNoOptions,
  withValues,
} from '../../stores-agree/fields.ts';
import { requestTo } from '../../stores-agree/requests.ts';
import { parameterIn, paramsAt, segmentsOf } from '../../stores-agree/seen.ts';

/** Someone else, with the same roles and claims. */
export const colleagueOf = (caller, number) => ({
  ...caller,
  id: `colleague-${number}`,
  label: `colleague ${number}`,
});

const takingFrom = (other = {}, own, names) => ({
  ...own,
  ...Object.fromEntries(Object.entries(other).filter(([name]) => names.includes(name))),
});

/** The path parameters that lead to what `step` is about. */
function placeFrom(step, operation, { seen }) {
  const ids = aliasesIn([step.request.params, step.request.body ?? {}]);
  const end = segmentsOf(operation).findLastIndex(parameterIn) + 1;
  const own = segmentsOf(step.operation).map(
    (part) => step.request.params[parameterIn(part)] ?? part,
  );
  // What one request refers to in its body, the other may have in its path.
  const referred = seen.places
    .map(({ segments }) => segments)
    .filter((one) => ids.includes(one.at(-1)));
  return [own.slice(0, end), ...referred]
    .map((place) => paramsAt(place, operation, end))
    .find(Boolean);
}

/** A request to `operation` with the same `place` as `step`, the same `values`, or both. */
function sharing(step, operation, { place, values }, known) {
  const made = withNoOptions(requestTo(operation, step.caller, known));
  const { params, body } = made.request;
  const names = Object.keys(operation.body?.properties ?? {});
  return {
    ...withValues(made, [
      ...(place ? [[['params'], { ...params, ...placeFrom(step, operation, known) }]] : []),
      ...(values && names.length > 0
        ? [[['body'], takingFrom(step.request.body, body, names)]]
        : []),
    ]),
    ...(mayCall(step.caller, operation) && { caller: step.caller }),
  };
}

/**
 * Requests that may clash with `step`. A constraint on one field would hide a race on another, so
 * they differ from it in one field at a time. `turn` counts its operation's contests, and `others`
 * are the operations to set against it.
 */
export function rivalsOf(step, turn, others, known) {
  const { dice } = known;
  const fields = freeFieldsOf(step);
  const one = (at) => [fields[(2 * turn + at) % fields.length]];
  const some = fields.filter(() => dice.chance(50));
  const sameKind = [
    withValues(step),
    ...(fields.length > 0 ? [one(0), one(1), some, fields] : []).map((changed) =>
      varied(step, changed, dice),
    ),
    ...(fields.some(isTime) ? [later(step, 0.5)] : []),
    { ...withValues(step), caller: colleagueOf(step.caller, 0) },
    sharing(step, step.operation, { values: true }, known),
  ];
  const otherKinds = others.map((operation) =>
    sharing(step, operation, { place: dice.chance(80), values: dice.chance(60) }, known),
  );
  const textOf = ({ caller, operation, request }) =>
    JSON.stringify([caller.id, operation.id, request]);
  return [...new Map([...sameKind, ...otherKinds].map((one) => [textOf(one), one])).values()];
}
