import { Ok } from 'neverthrow';
import type pg from 'pg';
import { Refused, type AdapterError } from '../../application/shared/thrown.ts';
import { invalid } from '../../domain/shared/errors.ts';
import type { FieldPath, Flaw, Place } from '../../domain/shared/fault.ts';
import { currentContext } from '../telemetry/request-context.ts';

// A value that its column cannot hold is the caller's mistake, if the caller sent it. Both stores
// look for it in the request's input. One that is not there came from our own code.

type Leaf = string | number | Date;

/** Every text, number and time in a value, and the name of every field. */
export function* leavesIn(value: unknown, field: FieldPath = []): Generator<[Leaf, FieldPath]> {
  if (typeof value === 'string' || typeof value === 'number' || value instanceof Date) {
    yield [value, field];
  } else if (value instanceof Ok) {
    yield* leavesIn(value.value, field);
  } else if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield* leavesIn(item, [...field, index]);
  } else if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
    for (const [name, inner] of Object.entries(value)) {
      if (isBadText(name)) yield [name, field];
      yield* leavesIn(inner, [...field, name]);
    }
  }
}

function inputLeaves(): (Place & { leaf: Leaf })[] {
  const { body, params, query, headers } = currentContext()?.input ?? {};
  const parts = [
    ['body', body],
    ['parameter', params],
    ['parameter', query],
    ['header', headers],
  ] as const;
  return parts.flatMap(([source, part]) =>
    Array.from(leavesIn(part), ([leaf, field]) => ({ leaf, field, source })),
  );
}

function blame(
  flaw: Flaw,
  isGuilty: (leaf: Leaf) => boolean,
  cause?: AdapterError,
): Refused | undefined {
  const { field, source } = inputLeaves().find(({ leaf }) => isGuilty(leaf)) ?? {};
  return field && new Refused(invalid([{ ...flaw, field, source }]), cause);
}

export const isBadText = (leaf: unknown): leaf is string =>
  typeof leaf === 'string' && (leaf.includes('\0') || !leaf.isWellFormed());

const badText: Flaw = {
  code: 'bad_text',
  detail: 'Must not contain a NUL character (U+0000) or a lone surrogate.',
};
const tooLong: Flaw = { code: 'too_long', detail: 'Is too long to be stored.' };
const outOfRange: Flaw = {
  code: 'out_of_range',
  detail: 'Is outside the range that can be stored.',
};
const badFormat: Flaw = { code: 'bad_format', detail: 'Is not in a form that can be stored.' };

/** By the SQLSTATE that Postgres refuses such a value with. */
const flaws: Record<string, Flaw> = {
  '22001': tooLong,
  '22003': outOfRange,
  '22008': outOfRange,
  '22007': badFormat,
  '22P02': badFormat,
};

const timeOf = (value: unknown): number =>
  value instanceof Date || /^\d{4}-/.test(String(value))
    ? new Date(value as string).getTime()
    : NaN;
const isSame = (leaf: Leaf, value: unknown): boolean =>
  String(leaf) === String(value) || timeOf(leaf) === timeOf(value);

/** Throws if the caller sent text with a NUL or half an emoji. */
export function refuseBadText(stored: string): void {
  const refusal = blame(badText, (leaf) => isBadText(leaf) && stored.includes(leaf.trim()));
  if (refusal) throw refusal;
}

/** Throws if the caller sent this value, which Postgres would refuse with that SQLSTATE. */
export function refuseUnfit(value: unknown, sqlState: string): void {
  const refusal = blame(flaws[sqlState] ?? badFormat, (leaf) => isSame(leaf, value));
  if (refusal) throw refusal;
}

/** For a statement that Postgres has refused for one of its values. */
export function refusalOfValues(
  { code = '', where = '', message, detail = '' }: pg.DatabaseError,
  values: readonly unknown[],
  cause: AdapterError,
): Refused | undefined {
  if (/^22(021|P05|P02)/.test(code)) {
    const refusal = blame(badText, isBadText, cause);
    if (refusal) return refusal;
  }
  const flaw = flaws[code];
  if (!flaw) return undefined;
  const named = values[Number(/\$(\d+)/.exec(where)?.[1]) - 1];
  if (named !== undefined) return blame(flaw, (leaf) => isSame(leaf, named), cause);

  // It names no parameter that is over a column's declared size, and tells only that size.
  const [length, digits] = [/\((\d+)\)/.exec(message)?.[1], /10\^(\d+)/.exec(detail)?.[1]];
  const isOver = (leaf: Leaf): boolean =>
    length === undefined
      ? Math.abs(Number(leaf)) + 0.5 >= 10 ** Number(digits)
      : typeof leaf === 'string' && Array.from(leaf).length > Number(length);
  const suspects = inputLeaves().filter(
    ({ leaf }) => isOver(leaf) && values.includes(String(leaf)),
  );
  const said =
    suspects.length > 1 ? `${flaw.detail} Or else another of those listed is.` : flaw.detail;
  const faults = suspects.map(({ field, source }) => ({ ...flaw, detail: said, field, source }));
  return faults.length > 0 ? new Refused(invalid(faults), cause) : undefined;
}
