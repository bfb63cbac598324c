import { rangeOf } from '../bounds.ts';
import { capital, fillIn, kebab } from '../names.ts';
import type { Field } from '../spec.ts';
import { quoted, when } from './source.ts';

export const columnOf = ({ name }: Pick<Field, 'name'>): string => kebab(name).replaceAll('-', '_');

/** The names that a field brings into the code. */
export function namesOf({
  name,
  type,
}: Field): Record<'type' | 'parser' | 'length' | 'values' | 'taken' | 'missing' | 'words', string> {
  const stem = type === 'ref' ? name.slice(0, -2) : name;
  return {
    type: `__Thing__${capital(name)}`,
    parser: name === 'text' ? 'parse__Thing__Text' : `parse${capital(name)}`,
    length: `${name}Length`,
    values: `${name}Values`,
    taken: `${stem}Taken`,
    missing: `unknown${capital(stem)}`,
    words: kebab(stem).replaceAll('-', ' '),
  };
}

/** The field's part of an error's code, as in `parcel.city_taken`. */
export const codeOf = (field: Field): string => namesOf(field).words.replaceAll(' ', '_');

/** How a field is written in each place. */
interface Kind {
  readonly type: string;
  readonly column: string;
  /** Its schemas in a body, in a query if that differs, and in an answer. */
  readonly input: string;
  readonly query?: string;
  readonly output: string;
  readonly example: string;
  /** A value for a test. It grows with `n`, an expression for a number from 0 to 9. */
  readonly sample: (n: string) => string;
}

export function kindOf(field: Field): Kind {
  const { type, parser, length, values, words } = namesOf(field);
  const column = quoted(columnOf(field));
  const ofTarget = (template: string): string =>
    field.target ? fillIn(template, field.target.names) : '';
  // Only a sort needs an order that is the same on every database.
  const text = `${field.sort ? 'plainText' : 'text'}(${column})`;
  const { min, max } = rangeOf(field);
  const fits = (length: number): boolean => length >= min && length <= max;
  const bounds = `${when(field.min !== undefined, `.min(${min})`)}${when(field.max !== undefined, `.max(${max})`)}`;

  const kinds: Record<Field['type'], Kind> = {
    text: {
      type,
      column: `${text}.$type<${type}>()`,
      input: `checked(${parser}, ${length})`,
      output: 'z.string()',
      example: field.example ?? quoted(`Some ${words}`.slice(0, max).trim().padEnd(min, '.')),
      sample: (n) =>
        fits(words.length + 2)
          ? `\`${capital(words)} \${${n}}\``
          : `String(${n}).padStart(${min}, 'A')`,
    },
    int: {
      type: 'number',
      column: `integer(${column})`,
      input: `z.int32()${bounds}`,
      query: 'intInQuery',
      output: 'z.int()',
      example: String(Math.max(min, Math.min(250, max))),
      sample: (n) => `${Math.max(min, Math.min(9, max - 9))} + ${n}`,
    },
    decimal: {
      type: 'string',
      column: `numeric(${column})`,
      input: 'decimal',
      output: 'z.string()',
      example: quoted('19.90'),
      sample: (n) => `\`\${9 + ${n}}.90\``,
    },
    bool: {
      type: 'boolean',
      column: `boolean(${column})`,
      input: 'z.boolean()',
      query: 'flag',
      output: 'z.boolean()',
      example: 'true',
      sample: (n) => `${n} > 0`,
    },
    enum: {
      type,
      column: `${field.name}Enum(${column})`,
      input: `oneOf(${values})`,
      output: `z.enum(${values})`,
      example: quoted(field.values[0] ?? ''),
      sample: (n) => `${values}[${n}]`,
    },
    date: {
      type: 'string',
      column: `date(${column})`,
      input: 'day',
      output: 'z.iso.date()',
      example: quoted('2027-05-11'),
      sample: (n) => `\`2027-05-1\${${n}}\``,
    },
    instant: {
      type: 'Date',
      column: `instant(${column})`,
      input: 'instant',
      output: 'z.iso.datetime()',
      example: quoted('2027-05-11T09:30:00.000Z'),
      sample: (n) => `\`2027-05-1\${${n}}T09:30:00.000Z\``,
    },
    email: {
      type: 'string',
      column: text,
      input: 'z.email().max(254)',
      output: 'z.string()',
      example: quoted('ann@example.com'),
      sample: (n) => `\`person\${${n}}@example.com\``,
    },
    ref: {
      type: ofTarget('__Thing__Id'),
      column: ofTarget(`uuid(${column}).$type<__Thing__Id>()`),
      input: ofTarget('id<__Thing__Id>()'),
      output: 'z.uuid()',
      example: quoted('019b4a6e-7c00-7000-8000-000000000007'),
      sample: (n) =>
        field.target?.example
          ? `(await caller.post('${ofTarget('__things-path__')}', ${field.target.example})).body.id`
          : ofTarget(`(await nth__Thing__(caller, ${n})).id`),
    },
  };
  return kinds[field.type];
}
