import type { z } from '@hono/zod-openapi';
import { err, ok, type Result } from 'neverthrow';
import type { Fault, Flaw } from '../../domain/shared/fault.ts';
import { tidied } from './tidy.ts';

// One repair can bring the next to light, as in the option that a union's key then selects.
const TIDY_ROUNDS = 3;

const typeNames: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a JSON object',
};

function flawIn(issue: z.core.$ZodIssue, source: Fault['source']): Flaw {
  if (issue.code === 'custom') {
    return {
      code: (issue.params?.code as Flaw['code'] | undefined) ?? 'not_allowed',
      detail: issue.message,
    };
  }
  if (issue.input === undefined) return { code: 'required', detail: 'Is required.' };
  switch (issue.code) {
    case 'invalid_type':
      return source === 'parameter' && Array.isArray(issue.input)
        ? { code: 'wrong_type', detail: 'Must be given once.' }
        : { code: 'wrong_type', detail: `Must be ${typeNames[issue.expected] ?? issue.expected}.` };
    case 'invalid_value':
      return { code: 'not_allowed', detail: `Must be one of: ${issue.values.join(', ')}.` };
    case 'too_big':
      return bounded('too_long', `at most ${issue.maximum}`, issue.origin);
    case 'too_small':
      return bounded('too_short', `at least ${issue.minimum}`, issue.origin);
    default:
      return { code: 'bad_format', detail: issue.message };
  }
}

function bounded(code: Flaw['code'], bound: string, origin: string): Flaw {
  if (origin === 'array') return { code, detail: `The number of items must be ${bound}.` };
  if (origin === 'string') return { code, detail: `The number of characters must be ${bound}.` };
  return { code: 'out_of_range', detail: `Must be ${bound}.` };
}

/** Gives every fault at once. Schemas call the domain's parsers, so its rules are among them. */
export function validate<S extends z.ZodType>(
  schema: S,
  value: unknown,
  source: Fault['source'],
  { isPatch = false } = {},
): Result<z.output<S>, Fault[]> {
  let input = value;
  let parsed = schema.safeParse(input, { reportInput: true });
  for (let round = 0; !parsed.success && round < TIDY_ROUNDS; round++) {
    input = tidied(input, parsed.error.issues, { isPatch, isQuery: source === 'parameter' });
    if (input === undefined) break;
    parsed = schema.safeParse(input, { reportInput: true });
  }
  if (parsed.success) return ok(parsed.data);
  const toField = (path: PropertyKey[]): Fault['field'] =>
    path.filter((part) => typeof part !== 'symbol');
  return err(
    parsed.error.issues.map((issue) => ({
      ...flawIn(issue, source),
      field: toField(issue.path),
      source,
    })),
  );
}
