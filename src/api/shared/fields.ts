import { z } from '@hono/zod-openapi';
import { err, ok, type Result } from 'neverthrow';
import type { Fault, Flaw } from '../../domain/shared/fault.ts';
import { parseId, type Checked } from '../../domain/shared/id.ts';
import { parseInstant } from '../../domain/shared/instant.ts';
import { parseText, type Length } from '../../domain/shared/text.ts';
import { validate } from './validate.ts';
import { MAX_ISSUES } from './limits.ts';

// The pieces that request schemas are made of. Each takes input as people send it.

/** Text that a domain parser must accept. The use case then gets the parser's own type. */
export function checked<T>(
  parse: (text: string) => Result<T, Flaw>,
  length?: Length,
): z.ZodType<T, string> {
  const documented = z
    .string()
    .meta(length ? { minLength: length.min, maxLength: length.max } : {});
  return documented.transform((text, context) =>
    parse(text).match(
      (value) => value,
      ({ code, detail }) => {
        context.addIssue({ code: 'custom', message: detail, params: { code } });
        return z.NEVER;
      },
    ),
  );
}

export const text = (length: Length): z.ZodType<string, string> =>
  checked((value) => parseText(value, length), length);

export const id = <Id extends Checked<string>>(): z.ZodType<Id, string> =>
  checked(parseId<Id>).meta({ format: 'uuid', example: '019b4a6e-7c00-7000-8000-000000000042' });

export const instant = checked(parseInstant).meta({ format: 'date-time' });

function parseWebAddress(sent: string): Result<string, Flaw> {
  const url = URL.canParse(sent) ? new URL(sent) : undefined;
  // What a URL may hold, but a URI may not.
  const strict = url?.href.replace(
    /[|^{}`\\]|%(?![0-9a-f]{2})|(?<=\/\/[^/]*\/.*)[[\]]|(?<=#.*)#/gi,
    encodeURIComponent,
  );
  return url && strict && /^https?:$/.test(url.protocol) && !url.username && !url.password
    ? ok(strict)
    : err({
        code: 'bad_format',
        detail: 'Must be an http or https URL, with no user or password.',
      });
}

const addressLength = { min: 1, max: 2000 };

/** A URL that is safe to show as a link. */
export const webAddress = checked(
  (sent) => parseText(sent, addressLength).andThen(parseWebAddress),
  addressLength,
).meta({ format: 'uri' });

/** One of a few words, in any letter case. */
export function oneOf<const T extends string>(words: readonly T[]): z.ZodType<T, T> {
  const spelled = new Map(words.map((word) => [word.toLowerCase(), word]));
  const respell = (value: T): T =>
    (typeof value === 'string' && spelled.get(value.toLowerCase())) || value;
  return z.preprocess(respell, z.enum(words));
}

/** Looks at only so many items of a list that is too long, as each bad one costs a message. */
export function listOf<Item extends z.ZodType>(
  item: Item,
  { min, max }: Length,
): z.ZodType<z.output<Item>[]> {
  const cut = (value: unknown): unknown =>
    Array.isArray(value) ? value.slice(0, max + MAX_ISSUES) : value;
  // Not `.max`, which would hide the faults of the items.
  const list = z
    .array(item)
    .min(min)
    .refine((items) => items.length <= max, {
      error: `The number of items must be at most ${max}.`,
      params: { code: 'too_long' },
      when: ({ value }) => Array.isArray(value),
    });
  return z.preprocess(cut, list.meta({ maxItems: max }));
}

/** A list in a query: the parameter may come once, be repeated, or hold commas. */
export function commaSeparated<T>(list: z.ZodType<T[]>): z.ZodType<T[]> {
  const split = (value: string | string[] | null): string[] | null =>
    value === null
      ? value
      : String(value)
          .split(',')
          .map((item) => item.trim())
          .filter(Boolean);
  return z.preprocess(split, list);
}

/** In a query these come as text. */
export const flag = z.preprocess(
  (value) =>
    typeof value === 'string' && /^(true|false)$/i.test(value) ? /true/i.test(value) : value,
  z.boolean(),
);

export const count = z.preprocess(
  (value) => (typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value),
  z.int().min(1),
);

/** The arguments of a `refine` that compares fields. It runs even if other fields are invalid. */
export function across(members: readonly string[], error: string): z.core.$ZodCustomParams {
  return {
    error,
    path: members.slice(-1),
    when: ({ issues }) =>
      issues.every(({ path = [] }) => path.length > 0 && !members.includes(String(path[0]))),
  };
}

/** Each `cursor` that `pagingFields` has made. Such a cursor may carry a mark of its sort. */
export const cursorFields = new WeakSet<object>();

/** What each `attempt` wraps, so that unknown fields are still found inside it. */
export const attempted = new WeakMap<z.core.$ZodType, z.ZodType>();

/** Gives the use case a Result instead of failing the request. `schema` needs an `id` in its meta. */
export function attempt<S extends z.ZodType>(schema: S): z.ZodType<Result<z.output<S>, Fault[]>> {
  const lenient = z
    .unknown()
    .transform((value) => validate(schema, value, 'body'))
    .meta({
      type: 'object',
      allOf: [{ $ref: `#/components/schemas/${String(schema.meta()?.id)}` }],
    });
  attempted.set(lenient, schema);
  return lenient;
}
