import { hasAlias } from '../../stores-agree/aliases.ts';
import { withValues } from '../../stores-agree/fields.ts';

/** Where a read has its filters. A search may take them in its body. */
const placeOf = (operation) => (operation.body?.properties ? 'body' : 'query');

/** A read with no filter but those that it must have, and those in `more`. */
export function plainly(planned, more) {
  const place = placeOf(planned.operation);
  const { required = [] } = planned.operation[place];
  const kept = Object.entries(planned.request[place]).filter(([name]) => required.includes(name));
  return withValues(planned, [[[place], { ...Object.fromEntries(kept), ...more }]]);
}

/** What the latest writes gave the field of this name. A search gets the texts of any field. */
function lastWritten(name, { type, format }, seen) {
  const bodies = seen.writes.map(({ request }) => ({ ...request.body }));
  const named = bodies.flatMap((body) => body[name] ?? []);
  const texts = bodies
    .flatMap(Object.values)
    .filter((value) => typeof value === 'string' && !hasAlias(value));
  const values = (named.length === 0 && type === 'string' && !format ? texts : named).slice(-3);
  return type === 'array' ? values.map((value) => [value]) : values;
}

/** The plain read, and one for some values of each filter, since that is often a query of its own. */
export function waysToRead(operation, { seen, planFor }) {
  const place = placeOf(operation);
  const { properties } = operation[place];
  const drawFor = (name) =>
    planFor({ ...operation, [place]: { type: 'object', properties, required: [name] } }).request[
      place
    ][name];
  const filters = Object.keys(properties)
    .filter((name) => name !== 'cursor' && name !== 'limit')
    .flatMap((name) => {
      const values = properties[name].enum?.slice(0, 6) ?? [
        drawFor(name),
        drawFor(name),
        ...lastWritten(name, properties[name], seen),
      ];
      return [...new Set(values)].map((value) => ({ [name]: value }));
    });
  const paged = properties.limit ? [{ limit: 1 }] : [];
  return [{}, ...paged, ...filters].map((filter) => plainly(planFor(operation), filter));
}
