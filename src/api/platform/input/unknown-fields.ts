import { z } from '@hono/zod-openapi';
import { closest } from 'fastest-levenshtein';
import type { Warning } from '../../../domain/shared/declaration.ts';
import type { FieldPath } from '../../../domain/shared/fault.ts';
import { attempted } from '../../shared/fields.ts';
import { MAX_ISSUES } from '../../shared/limits.ts';
import { unknownField } from '../wire/warnings.ts';

export interface Unknown {
  readonly field: FieldPath;
  readonly nearest: string | null;
  /** A sentence that points at `nearest`, with a space before it, or nothing. */
  readonly hint: string;
}

export function* unknownNames(
  value: object,
  known: readonly string[],
  path: FieldPath = [],
): Generator<Unknown> {
  for (const name of Object.keys(value)) {
    if (known.includes(name)) continue;
    const nearest = known.length > 0 ? closest(name.slice(0, 64).toLowerCase(), known) : null;
    yield {
      field: [...path, name.slice(0, 256)],
      nearest,
      hint: nearest ? ` The nearest known name is "${nearest}".` : '',
    };
  }
}

const isHolder = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Walks the value beside its schema. It is lazy, since a body can hold a great many members. */
export function* unknownMembers(
  schema: z.core.$ZodType,
  value: unknown,
  path: FieldPath = [],
): Generator<Unknown> {
  if (!isHolder(value)) return;
  // Asking for a schema's class is slow, and a list of plain values has no members.
  if (Array.isArray(value) && !value.some(isHolder)) return;
  const inner = attempted.get(schema);
  if (inner) {
    yield* unknownMembers(inner, value, path);
  } else if (schema instanceof z.ZodPipe) {
    yield* unknownMembers(schema.in, value, path);
    yield* unknownMembers(schema.out, value, path);
  } else if (
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable ||
    schema instanceof z.ZodDefault
  ) {
    yield* unknownMembers(schema.unwrap(), value, path);
  } else if (schema instanceof z.ZodArray && Array.isArray(value)) {
    // Validation looks no further into a list either.
    const seen = Number(schema.meta()?.maxItems ?? value.length) + MAX_ISSUES;
    for (const [index, item] of value.slice(0, seen).entries())
      yield* unknownMembers(schema.element, item, [...path, index]);
  } else if (schema instanceof z.ZodObject && !Array.isArray(value)) {
    const shape: z.core.$ZodShape = schema.shape;
    yield* unknownNames(value, Object.keys(shape), path);
    for (const [name, member] of Object.entries(shape)) {
      const inside: unknown = Reflect.get(value, name);
      if (isHolder(inside)) yield* unknownMembers(member, inside, [...path, name]);
    }
  }
}

/** Stops one past the limit, which is enough for the mapper to say that more were left out. */
export function warnAbout(unknown: Iterable<Unknown>, source: 'body' | 'parameter'): Warning[] {
  const warnings: Warning[] = [];
  for (const { field, nearest, hint } of unknown) {
    const detail = `"${String(field.at(-1))}" is not known, and was ignored.${hint}`;
    if (warnings.push(unknownField({ detail, field, source, meta: { nearest } })) > MAX_ISSUES)
      break;
  }
  return warnings;
}
