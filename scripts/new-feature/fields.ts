import { closest } from 'fastest-levenshtein';
import { err, ok, Result } from 'neverthrow';
import { isBound, withBounds } from './bounds.ts';
import { camel, capital, kebab } from './names.ts';
import { findTarget } from './references.ts';
import { modifiers, types, type Field, type Scope, type Type } from './spec.ts';

// Each error says what to type instead.

const words = (text: string): string[] => text.split(/\s+/);

const reserved = {
  'is a field that every feature has': words('id version createdAt ownerId tenantId warnings'),
  'is a reserved word in JavaScript': [
    ...words(`await break case catch class const continue debugger default delete do else enum export
      extends false finally for function if import in instanceof new null return super switch then
      this throw true try typeof var void while with yield`),
    ...Object.getOwnPropertyNames(Object.prototype),
  ],
  'is a reserved column in Postgres': words('tableoid xmin cmin xmax cmax ctid'),
};
const LIST_PARAMETERS = words('limit cursor sort total dryRun');

const spelledAs: Record<string, Type> = {
  string: 'text',
  integer: 'int',
  number: 'decimal',
  float: 'decimal',
  boolean: 'bool',
  datetime: 'instant',
  timestamp: 'instant',
  references: 'ref',
};

const isAmong = <T extends string>(list: readonly T[], word: string): word is T =>
  (list as readonly string[]).includes(word);

function objectionToName(name: string, rest: string): string | undefined {
  if (!/^[a-z][a-z0-9]*([A-Z][a-z0-9]+)*[A-Z]?$/.test(name) || name.length > 30) {
    const mended = kebab(name).replace(/[^a-z0-9]+(.?)/g, (_, next: string) => next.toUpperCase());
    const example = mended !== name && /^[a-z]\w{0,29}$/.test(mended) ? mended : 'weightGrams';
    return `A field's name is in camelCase, with at most 30 letters and digits. Type ${example}:${rest}`;
  }
  const why = Object.entries(reserved).find(([, names]) => names.includes(name))?.[0];
  return why && `"${name}" ${why}. Choose another name, such as own${capital(name)}:${rest}`;
}

function objectionToValues(name: string, values: readonly string[]): string | undefined {
  if (values.length < 2 || !values.every((value) => /^[a-z0-9][\w-]{0,49}$/i.test(value)))
    return `An enum needs two or more words, of letters, digits, _ and -. Type ${name}:enum=held,in_transit`;
  const isRepeated = new Set(values.map((value) => value.toLowerCase())).size < values.length;
  return isRepeated ? 'The enum has a word twice, letter case aside. Give each once.' : undefined;
}

function parseField(word: string, scope: Scope): Result<Field, string> {
  const [given = '', typed = '', ...options] = word.split(':');
  const [type = '', detail] = typed.split(/=(.*)/s);
  if (!isAmong(types, type)) {
    const likely = type ? (spelledAs[type.toLowerCase()] ?? closest(type, types)) : 'text';
    const fault = type ? `"${type}" is not a type` : 'It needs a type';
    return err(`${fault}. Type ${given}:${likely}, or one of ${types.join(', ')}.`);
  }
  const stray = options.find((option) => !isAmong(modifiers, option) && !isBound(option));
  if (stray !== undefined)
    return err(
      `"${stray}" is not a modifier. Type ${closest(stray, modifiers)}, or one of ${modifiers.join(', ')}, min=1, max=5.`,
    );
  if (detail !== undefined && type !== 'enum' && type !== 'ref')
    return err(`Only enum and ref take a "=". Type ${given}:${type}`);
  if (type === 'ref' && given.endsWith('Id'))
    return err(`A reference gets its "Id" by itself. Type ${given.slice(0, -2)}:${typed}`);

  const name = type === 'ref' ? `${camel(given)}Id` : given;
  const values = type === 'enum' && detail ? detail.split(',') : [];
  const objection =
    objectionToName(name, typed) ?? (type === 'enum' ? objectionToValues(name, values) : undefined);
  if (objection) return err(objection);
  if (options.includes('filter') && LIST_PARAMETERS.includes(name))
    return err(
      `Every list has the parameter "${name}". Choose another name, or leave out :filter.`,
    );

  const has = (modifier: string): boolean => options.includes(modifier);
  const field = {
    name,
    type,
    values,
    optional: has('optional'),
    unique: has('unique'),
    filter: has('filter'),
    sort: has('sort'),
  };
  return withBounds(field, options.filter(isBound)).andThen((bounded) =>
    type === 'ref'
      ? findTarget(kebab(detail ?? given), scope).map((target) => ({ ...bounded, target }))
      : ok(bounded),
  );
}

export function parseFields(given: readonly string[], scope: Scope): Result<Field[], string> {
  const parsed = given.map((word) => parseField(word, scope).mapErr((why) => `${word}: ${why}`));
  return Result.combine(parsed).andThen((fields) => {
    const twice = fields.find(
      ({ name }, at) => fields.findIndex((other) => other.name === name) < at,
    );
    return twice
      ? err(
          `The field "${twice.name}" is given twice. Give it once, with all its modifiers, as in city:text:filter:sort.`,
        )
      : ok(fields);
  });
}
