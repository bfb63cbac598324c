import { aliasesIn, hasAlias, sourceOf } from '../../stores-agree/aliases.ts';
import {
  freeFieldsOf,
  isOpen,
  varied,
  withAliases,
  withValues,
} from '../../stores-agree/fields.ts';

/** The writes that made the thing with this id and changed it, in order. */
function makersOf(id, steps) {
  const stored = steps.filter((step) => step.stored);
  // An id that the caller chose is in the request that made it.
  if (!hasAlias(id))
    return stored.filter(({ request }) =>
      Object.values({ ...request.params, ...request.body }).includes(id),
    );
  const about = stored.filter(
    ({ number, request }) => number === sourceOf(id) || aliasesIn(request.params).includes(id),
  );
  return about[0]?.number === sourceOf(id) ? about : [];
}

/** The ids that are known at the same place as this one, oldest first. */
export function siblingsOf(id, timeline) {
  const places = timeline.seen().places.map(({ segments }) => segments);
  const parent = String(places.find((segments) => segments.at(-1) === id)?.slice(0, -1));
  return [
    ...new Set(
      places.filter((one) => String(one.slice(0, -1)) === parent).map((one) => one.at(-1)),
    ),
  ];
}

/** `next` gives the id of another thing like this one, for a caller, with some `changes` to how it was made. */
export function othersLike(id, owner, timeline, dice) {
  const makers = makersOf(id, timeline.mark().steps);
  // If it was there at the start, so may others be.
  const spare = makers.length > 0 ? [] : siblingsOf(id, timeline).filter((other) => other !== id);

  async function next(caller, changes = []) {
    if (makers.length === 0) return spare.shift() ?? id;
    let made = hasAlias(id) ? id : `${id}${dice.between(100, 999)}`;
    for (const [at, maker] of makers.entries()) {
      const attempt = () =>
        timeline.play({
          ...withAliases(withValues(makers[at], at === 0 ? changes : []), new Map([[id, made]])),
          ...(maker.caller === owner && { caller }),
        });
      let step = await attempt();
      if (!step.stored) {
        const fields = freeFieldsOf(maker).filter(
          (field) => isOpen(field) && field.path[0] !== 'params',
        );
        makers[at] = varied(maker, fields, dice);
        step = await attempt();
      }
      if (at === 0 && hasAlias(id)) made = id.replace(/\d+/, step.number);
    }
    return made;
  }
  return { next, maker: makers[0] };
}
