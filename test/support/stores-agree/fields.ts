import { hasAlias, madeUpId } from './aliases.ts';
import { DAY_MS, HOUR_MS } from './times.ts';

// Requests that differ from another in some fields. A field is a `path` in the request and a schema.

const MAX_DEPTH = 5;

const branchesOf = (schema) => schema.oneOf ?? schema.anyOf ?? schema.allOf;

function fieldsIn(schema, path) {
  if (!schema || schema.type === 'null' || path.length > MAX_DEPTH) return [];
  if (branchesOf(schema)) return branchesOf(schema).flatMap((one) => fieldsIn(one, path));
  if (schema.items) return fieldsIn(schema.items, [...path, 0]);
  if (!schema.properties) return [{ path, schema }];
  return Object.keys(schema.properties).flatMap((name) =>
    fieldsIn(schema.properties[name], [...path, name]),
  );
}

const known = new WeakMap();

/** Every field of an operation, at any depth. A list stands for its first item. */
export function fieldsOf(operation) {
  if (!known.has(operation)) {
    const all = ['params', 'query', 'body'].flatMap((place) => fieldsIn(operation[place], [place]));
    known.set(
      operation,
      all.filter(({ path }) => !(operation.isUpload && path[1] === 'file')),
    );
  }
  return known.get(operation);
}

export const valueAt = (holder, path) => path.reduce((parent, name) => parent?.[name], holder);

function set(holder, [name, ...rest], value) {
  if (name === undefined) return value;
  if (typeof name !== 'number') return { ...holder, [name]: set(holder?.[name], rest, value) };
  const [first, ...others] = Array.isArray(holder) ? holder : [];
  return [set(first, rest, value), ...others];
}

/** A step that is yet to be played, like this one but for the `[path, value]` pairs. */
export const withValues = ({ operation, caller, request }, changes = []) => ({
  operation,
  caller,
  request: changes.reduce((changed, [path, value]) => set(changed, path, value), request),
});

/** With other ids or cursors, by a map from alias to alias. */
export const withAliases = (step, others) => ({
  ...withValues(step),
  request: JSON.parse(JSON.stringify(step.request), (_, value) => others.get(value) ?? value),
});

/** With no precondition, no idempotency key and no strict handling. */
export function withNoOptions(step) {
  const isOwn = ([name]) => !/^(if-|idempotency-key|prefer)/.test(name);
  const headers = Object.fromEntries(Object.entries(step.request.headers).filter(isOwn));
  return withValues(step, [[['headers'], headers]]);
}

export const isTime = ({ schema }) => /^date/.test(schema.format);

/** Not one of a few choices, so it may have to be unique. */
export const isOpen = ({ schema }) => !schema.enum && schema.type !== 'boolean';

/** The fields in which a step has a value that is no stored id. */
export const freeFieldsOf = ({ operation, request }) =>
  fieldsOf(operation).filter(({ path }) => {
    const value = valueAt(request, path);
    return value !== undefined && typeof value !== 'object' && !hasAlias(String(value));
  });

/** Moves its times on by a share of the period that they span. A share of 1 clears that period. */
export function later(step, share) {
  const fields = freeFieldsOf(step).filter(isTime);
  const times = fields.map(({ path }) => Date.parse(valueAt(step.request, path)));
  const span = Math.max(...times) - Math.min(...times);
  const hasDates = fields.some(({ schema }) => schema.format === 'date');
  const shift = hasDates
    ? Math.ceil((span / DAY_MS + 1) * share) * DAY_MS
    : (span || HOUR_MS) * share;
  return withValues(
    step,
    fields.map(({ path, schema }, at) => [
      path,
      new Date(times[at] + shift).toJSON()?.slice(0, schema.format === 'date' ? 10 : undefined),
    ]),
  );
}

function another(value, schema, dice) {
  if (schema.enum) return schema.enum[(schema.enum.indexOf(value) + 1) % schema.enum.length];
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number')
    return value < (schema.maximum ?? 2 ** 31 - 1) ? value + 1 : (schema.minimum ?? 1);
  if (schema.format === 'uuid') return madeUpId(dice.between(10, 1e9));
  const isNumber = /^\d+(\.\d+)?$/.test(value);
  const matching = schema.pattern && !schema.format && !isNumber && dice.matching(schema.pattern);
  if (matching) return matching;
  // Of the same length and form, which a rule that the schema does not show may ask for.
  const word = dice
    .between(26 ** 5, 26 ** 6 - 1)
    .toString(26)
    .replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);
  if (schema.format === 'email') return `${word}@example.com`;
  if (schema.format === 'uri') return `https://service.example/${word}`;
  if (/\d/.test(value)) return value.replace(/\d+/, (n) => `${+n + 1}`.padStart(n.length, '0'));
  const text = word.slice(0, schema.maxLength).padEnd(schema.minLength ?? 0, 'a');
  return /^[A-Z]+$/.test(value) ? text.toUpperCase().slice(0, value.length) : text;
}

/** With other values in these fields. Times move together, so that a period stays one. */
export function varied(step, fields, dice) {
  const changes = fields
    .filter((field) => !isTime(field))
    .map(({ path, schema }) => [path, another(valueAt(step.request, path), schema, dice)]);
  return withValues(fields.some(isTime) ? later(step, 1) : step, changes);
}
