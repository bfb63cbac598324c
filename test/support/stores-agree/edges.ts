import { fieldsOf, freeFieldsOf, isOpen, varied, withNoOptions, withValues } from './fields.ts';

// Values at and just past what Postgres's column types hold.

const BAD_TEXT = ['a\0', 'a\ud83d'];
const WHOLE = [2 ** 15, 2 ** 31 - 1, 2 ** 31, -(2 ** 31) - 1, Number.MAX_SAFE_INTEGER];

const byFormat = {
  date: ['0000-01-01', '0001-01-01', '9999-12-31'],
  'date-time': [
    '0000-01-01T00:00:00Z',
    '0001-01-01T00:00:00Z',
    '0001-01-01T00:00:00+14:00',
    '9999-12-31T23:59:59.999Z',
    '9999-12-31T23:59:59-12:00',
  ],
};

function numbersFor({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }, edges) {
  const fits = (value) =>
    !(value < minimum || value > maximum || value <= exclusiveMinimum || value >= exclusiveMaximum);
  return [minimum ?? [], maximum ?? [], edges].flat().filter(fits);
}

function textsFor({ pattern, maxLength = 300 }) {
  const longest = '\u{10400}'.repeat(Math.min(maxLength, 10_000));
  const texts = [...BAD_TEXT, longest, '1.10', '9'.repeat(Math.min(maxLength, 40))];
  return texts.filter((text) => !pattern || new RegExp(pattern, 'u').test(text));
}

export function edgesOf(schema) {
  if (schema.enum || 'const' in schema) return [];
  switch ([schema.type].flat()[0]) {
    case 'boolean':
      return [];
    case 'integer':
      return numbersFor(schema, WHOLE);
    case 'number':
      return numbersFor(schema, [...WHOLE, 1e39, Number.MAX_VALUE, Number.MIN_VALUE]);
    case 'string':
      return schema.format ? (byFormat[schema.format] ?? []) : textsFor(schema);
    default:
      // Any JSON, as for a jsonb column.
      return BAD_TEXT.flatMap((text) => [{ a: text }, { a: { b: [text] } }, { [text]: 'a' }]);
  }
}

/** A step that got through, again with each edge of each field in turn. */
export function atEdges(step, dice) {
  // So that a repeated name or version does not turn it away first.
  const stored = freeFieldsOf(step).filter((field) => field.path[0] === 'body' && isOpen(field));
  let last = withNoOptions(step);
  const fresh = () => (last = varied(last, stored, dice));
  return fieldsOf(step.operation)
    .filter(({ path }) => path.at(-1) !== 'cursor')
    .flatMap(({ path, schema }) =>
      [...new Set(edgesOf(schema))].map((edge) => withValues(fresh(), [[path, edge]])),
    );
}
