import { err, ok, type Result } from 'neverthrow';
import { MOST_CHARACTERS, type Field } from './spec.ts';

const INT = { min: -(2 ** 31), max: 2 ** 31 - 1 };

export const isBound = (option: string): boolean => /^(min|max)(=|$)/.test(option);

/** The least and the most that a field takes, with what its type gives where nothing was asked. */
export function rangeOf({ type, min, max }: Field): Record<'min' | 'max', number> {
  const usual = type === 'text' ? { min: 1, max: MOST_CHARACTERS } : INT;
  return { min: min ?? usual.min, max: max ?? usual.max };
}

/** Reads `min=1` and `max=5`. Each error says what to type instead. */
export function withBounds(plain: Field, options: readonly string[]): Result<Field, string> {
  const isText = plain.type === 'text';
  let field = plain;
  for (const option of options) {
    if (!isText && plain.type !== 'int')
      return err(`Only text and int take bounds. Leave out :${option}`);
    const [, name, digits] = /^(min|max)=(-?\d+)$/.exec(option) ?? [];
    const [value, least] = [Number(digits), isText ? 1 : INT.min];
    if (!name || value < least || value > INT.max)
      return err(
        `A bound is a whole number from ${least} to ${INT.max}. Type ${option.slice(0, 3)}=5`,
      );
    if (name in field) return err(`It has ${name} twice. Give it once.`);
    field = { ...field, [name]: value };
  }

  const { min, max } = rangeOf(field);
  if (isText ? min > max : min >= max)
    return err(`Its min is ${min}, so its max of ${max} is too low. Type a higher max.`);
  // An entry of an index holds 2,704 bytes: the scope, a filter and a sort, at 4 for a character.
  if (isText && max > MOST_CHARACTERS && (field.unique || field.filter || field.sort))
    return err(
      `An index cannot hold so long a text. Type max=${MOST_CHARACTERS}, or leave out :unique, :filter and :sort.`,
    );
  return ok(field);
}
