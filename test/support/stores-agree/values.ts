import { hasAlias, madeUpId } from './aliases.ts';

// Few, so that they clash, and of the kinds that JavaScript and SQL fold, match or sort differently.
const LETTERS = ['a', 'B', 'b', 'ß', 'SS', 'é', 'E\u0301', '%', '_', '\\', ' ', '😀', '\uFF21'];
const MAX_DEPTH = 6;

const formats = {
  email: (dice) => dice.pick(['ann@example.com', 'Ann@Example.com', 'bob@example.com']),
  uri: (dice) => `https://service.example/${dice.between(1, 3)}`,
};

export const words = (dice) =>
  Array.from({ length: dice.between(1, 3) }, () => dice.pick(LETTERS)).join('');

export const namesAnId = (name) => /(^id|Id|_id)s?$/.test(name);

/** `agentId` and `newAgentId` are most likely ids of something under /agents. */
export function pointsAt(name, segment) {
  const stem = name.replace(/[_-]?ids?$/i, '').toLowerCase();
  const plain = String(segment).replaceAll('-', '');
  return (
    stem !== '' &&
    (plain.startsWith(stem.replace(/(y|fe?)$/, '')) || stem.endsWith(plain.replace(/s$/, '')))
  );
}

const placesFor = (name, seen) =>
  seen.places.filter(({ segments }) => pointsAt(name, segments.at(-2)));

function idFor(schema, name, { dice, seen, callers }) {
  const near = placesFor(name, seen);
  if (near.length > 0 && dice.chance(85)) return String(dice.recent(near).segments.at(-1));
  if (schema.format !== 'uuid') return dice.chance(70) ? dice.pick(callers).id : undefined;
  // Things of the same kind as those that this field has had before, or else of any kind.
  const had = seen.named(name);
  const kinds = seen.places
    .filter(({ segments }) => had.includes(segments.at(-1)))
    .map(({ segments }) => segments.at(-2));
  const alike = seen.places
    .filter(({ segments }) => kinds.includes(segments.at(-2)))
    .map(({ segments }) => segments.at(-1));
  const known = (alike.length > 0 ? alike : seen.named('id')).filter((id) => hasAlias(String(id)));
  return (dice.chance(85) && dice.recent(known)) || madeUpId(dice.between(1, 3));
}

const inAnyCase = (text, dice) => dice.pick([text, text, text.toUpperCase(), text.toLowerCase()]);

/** An id is no use as text: it would match and sort differently in each store. */
const isPlainText = (value) => typeof value === 'string' && !hasAlias(value);

function textFor(schema, name, example, context) {
  const { dice, seen, keepsToExamples, time } = context;
  const id = (schema.format === 'uuid' || namesAnId(name)) && idFor(schema, name, context);
  if (id) return id;
  const takesExample = typeof example === 'string' && (keepsToExamples || dice.chance(10));
  if (/^date/.test(schema.format)) return time(schema.format, takesExample && example);
  if (takesExample) return example;
  if (formats[schema.format]) return formats[schema.format](dice);

  // A filter's values were seen under other names, or are special words that its description quotes.
  const quoted = [...(schema.description ?? '').matchAll(/`(\w+)`/g)].map(([, word]) => word);
  if (quoted.length > 0 && dice.chance(50)) return dice.pick(quoted);
  const own = [name, `${name}s`].flatMap(seen.named);
  const source = own.length > 0 && dice.chance(90) ? own : seen.named(dice.pick(seen.written()));
  const known = dice.recent(source.filter(isPlainText));
  if (known && dice.chance(55)) return inAnyCase(known, dice);
  if (schema.pattern) return dice.matching(schema.pattern) ?? example ?? words(dice);
  return words(dice).padEnd(schema.minLength ?? 0, 'a');
}

function numberFor(schema, name, example, { dice, seen, keepsToExamples }) {
  const least = schema.minimum ?? (schema.exclusiveMinimum ?? -1) + 1;
  const small = Math.min(least + dice.between(0, 2), schema.maximum ?? Infinity);
  if (name === 'limit') return small;
  const place = namesAnId(name) && dice.recent(placesFor(name, seen));
  if (place) return place.segments.at(-1);
  if (typeof example === 'number' && keepsToExamples) return example;
  const known = dice.recent(seen.named(name).filter((value) => typeof value === 'number'));
  const fraction = schema.type.includes('number') ? small + 0.1 : small;
  // With no maximum, a caller can send more than a column of type `integer` holds.
  const most = schema.maximum ?? (schema.exclusiveMaximum ?? 2 ** 31 + 1) - 1;
  return dice.pick([small, fraction, known ?? small, example ?? small, most]);
}

function objectFor({ properties = {}, required = [] }, example, context) {
  const { dice, keepsToExamples } = context;
  // Many filters at once would find nothing.
  const share = Math.min(50, 150 / Object.keys(properties).length);
  function isWanted(name) {
    if (required.includes(name)) return true;
    // A cursor comes only from the page before.
    if (name === 'cursor') return false;
    if (name === 'limit' || name === 'sort') return dice.chance(60);
    return keepsToExamples ? example?.[name] !== undefined : dice.chance(share);
  }
  return Object.fromEntries(
    Object.keys(properties)
      .filter(isWanted)
      .map((name) => [name, valueFor(properties[name], context, name, example?.[name])]),
  );
}

/** A value that the JSON Schema most likely allows. Examples get past the rules that it omits. */
export function valueFor(schema, outer, name = '', given = undefined) {
  const context = { ...outer, depth: (outer.depth ?? 0) + 1 };
  const { dice, depth } = context;
  const example = given ?? schema.example;
  if (depth > MAX_DEPTH) return example;
  if (Object.hasOwn(context.fixed ?? {}, name)) return context.fixed[name];
  if ('const' in schema) return schema.const;
  if (schema.enum) return context.keepsToExamples && example ? example : dice.pick(schema.enum);
  const choices = schema.oneOf ?? schema.anyOf;
  if (choices) return valueFor(dice.pick(choices), outer, name, example);
  if (schema.allOf) {
    const parts = schema.allOf.map((part) => valueFor(part, outer, name, example));
    return typeof parts[0] === 'object' ? Object.assign({}, ...parts) : parts[0];
  }

  const types = [schema.type].flat();
  switch (types.includes('null') && dice.chance(20) ? 'null' : types[0]) {
    case 'null':
      return null;
    case 'boolean':
      return dice.chance(50);
    case 'integer':
    case 'number':
      return numberFor(schema, name, example, context);
    case 'string':
      return textFor(schema, name, example, context);
    case 'array': {
      const length = Math.min(
        Math.max(dice.between(0, 2), schema.minItems ?? 0),
        schema.maxItems ?? Infinity,
      );
      return Array.from({ length }, (_, at) =>
        valueFor(schema.items ?? {}, context, name, example?.[at]),
      );
    }
    case 'object':
      return schema.properties ? objectFor(schema, example, context) : (example ?? {});
    default:
      return example ?? words(dice);
  }
}
