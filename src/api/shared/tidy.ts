import type { z } from '@hono/zod-openapi';

// Only what a schema has refused is tidied. So null and spaces keep any meaning that they have, a
// schema of any make gets this, and a clean request pays nothing.

export interface Dialect {
  /** In a query, a list of one item looks like a single value. */
  readonly isQuery: boolean;
  /** In a merge patch, null asks to remove a member (RFC 7396). */
  readonly isPatch: boolean;
}

type Path = readonly PropertyKey[];
type Holder = Record<PropertyKey, unknown>;

/** The value to put at a place. Undefined removes the member. */
interface Repair {
  readonly path: Path;
  readonly value: unknown;
}

const isHolder = (value: unknown): value is Holder => typeof value === 'object' && value !== null;

/** Ends early where a schema has reshaped the input, such as text into a list. */
function follow(input: unknown, wanted: Path): { path: Path; value: unknown } {
  let value = input;
  for (const [depth, key] of wanted.entries()) {
    if (!isHolder(value)) return { path: wanted.slice(0, depth), value };
    value = Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return { path: wanted, value };
}

/** Free text that is too long, or that breaks a rule, is never cut to fit. */
const isAboutForm = (issue: z.core.$ZodIssue): boolean =>
  issue.code === 'custom'
    ? ['bad_format', 'not_allowed'].includes(String(issue.params?.code))
    : issue.code.startsWith('invalid_');

function repairsFor(
  issue: z.core.$ZodIssue,
  input: unknown,
  dialect: Dialect,
  base: Path,
): Repair[] {
  const { path, value } = follow(input, [...base, ...issue.path]);
  if (value === null) {
    // A patch replaces a list whole, so null removes nothing there.
    const removes = dialect.isPatch && path.every((key) => typeof key === 'string');
    const isUnset = typeof path.at(-1) === 'string' && issue.code !== 'custom' && !removes;
    return isUnset ? [{ path, value: undefined }] : [];
  }
  if (typeof value === 'string') {
    if (dialect.isQuery && issue.code === 'invalid_type' && issue.expected === 'array')
      return [{ path, value: [value] }];
    return isAboutForm(issue) && value !== value.trim() ? [{ path, value: value.trim() }] : [];
  }
  if (issue.code !== 'invalid_union') return [];
  // The option that was meant is one whose every issue can be repaired.
  const options = issue.errors.map((issues) =>
    issues.map((inner) => repairsFor(inner, input, dialect, path)),
  );
  return options.find((option) => option.every(({ length }) => length > 0))?.flat() ?? [];
}

/**
 * A copy of the input without the unset members and stray spaces that caused these issues, or
 * undefined if there are none. The input stays as it was sent, for the idempotency fingerprint.
 */
export function tidied(
  input: unknown,
  issues: readonly z.core.$ZodIssue[],
  dialect: Dialect,
): unknown {
  const repairs = issues.flatMap((issue) => repairsFor(issue, input, dialect, []));
  if (repairs.length === 0) return undefined;
  const root = { input: structuredClone(input) };
  for (const { path, value } of repairs) {
    const place = ['input', ...path];
    const key = place.pop() ?? '';
    const holder = follow(root, place).value as Holder;
    if (value === undefined) Reflect.deleteProperty(holder, key);
    else holder[key] = value;
  }
  return root.input;
}
