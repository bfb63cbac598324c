import { z } from '@hono/zod-openapi';

// The compiler accepts a value with more fields than its schema has, such as a whole user with a
// password hash. Parsing each answer would remove them, but costs several times as much as this.

type Cut = (value: unknown) => unknown;
type Schema = z.core.$ZodType;

const whole: Cut = (value) => value;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function hasOnly(names: ReadonlySet<string>, value: object): boolean {
  for (const name in value) if (!names.has(name)) return false;
  return Object.getPrototypeOf(value) === Object.prototype;
}

function cutObject({ shape, def: { catchall } }: z.ZodObject): Cut {
  const names = new Set(Object.keys(shape));
  const nested = Object.entries<Schema>(shape)
    .map(([name, inner]) => [name, cutterFor(inner)] as const)
    .filter(([, cut]) => cut !== whole);
  const cutOther = catchall && !(catchall instanceof z.ZodNever) && cutterFor(catchall);

  function declaredIn(value: Record<string, unknown>): Record<string, unknown> {
    const kept = cutOther ? mapValues(value, cutOther) : {};
    for (const name of names) if (value[name] !== undefined) kept[name] = value[name];
    return kept;
  }

  return (value) => {
    if (!isObject(value)) return value;
    // Most answers have nothing to cut, and copying each would slow a list by a tenth.
    let kept = hasOnly(names, value) ? value : declaredIn(value);
    for (const [name, cut] of nested) {
      const inner = cut(kept[name]);
      if (inner !== kept[name]) kept = { ...kept, [name]: inner };
    }
    return kept;
  };
}

const mapValues = (value: object, cut: Cut): Record<string, unknown> =>
  Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, cut(inner)]));

const SCALARS = new Set(['string', 'number', 'boolean', 'null', 'enum', 'literal']);

/** Keeps what is declared by any option that the value satisfies. */
function cutUnion(options: readonly Schema[]): Cut {
  const cuts = options.map((option) => ({ option, cut: cutterFor(option) }));
  const [only, ...more] = cuts.filter(({ option }) => !SCALARS.has(option._zod.def.type));
  if (more.length === 0) return only?.cut ?? whole;
  return (value) => {
    if (!isObject(value)) return value;
    const fitting = cuts
      .map(({ option, cut }) => ({ option, kept: cut(value) }))
      .filter(({ option, kept }) => z.safeParse(option, kept).success);
    if (fitting.length === 0) throw new Error("An answer fits no option of its schema's union");
    return fitting.map(({ kept }) => kept).reduce(merge);
  };
}

/** What either of two cuts of one value has kept. */
function merge(a: unknown, b: unknown): unknown {
  if (!isObject(a) || !isObject(b)) return a ?? b;
  if (Array.isArray(a)) return a.map((item, index) => merge(item, b[index]));
  return Object.fromEntries(
    Object.keys({ ...a, ...b }).map((name) => [name, merge(a[name], b[name])]),
  );
}

const onList =
  (cutAt: (index: number) => Cut): Cut =>
  (value) => {
    if (!Array.isArray(value)) return value;
    const kept = value.map((item, index) => cutAt(index)(item));
    // The same list, where nothing was cut, spares a copy of the object that holds it.
    return kept.every((item, index) => item === value[index]) ? (value as unknown) : kept;
  };

function build(schema: Schema): Cut {
  if (schema instanceof z.ZodObject) return cutObject(schema);
  if (schema instanceof z.ZodUnion) return cutUnion(schema.options);
  if (schema instanceof z.ZodPipe)
    return cutterFor(schema.out instanceof z.ZodTransform ? schema.in : schema.out);
  if (schema instanceof z.ZodLazy) return cutterFor(schema.unwrap());
  if (schema instanceof z.ZodArray) {
    const cut = cutterFor(schema.element);
    return cut === whole ? whole : onList(() => cut);
  }
  if (schema instanceof z.ZodTuple) {
    const { items, rest } = schema.def;
    return onList((index) => cutterFor(items[index] ?? rest ?? z.unknown()));
  }
  if (schema instanceof z.ZodRecord) {
    const cut = cutterFor(schema.valueType);
    return (value) => (isObject(value) ? mapValues(value, cut) : value);
  }
  if (schema instanceof z.ZodIntersection) {
    const [left, right] = [cutterFor(schema.def.left), cutterFor(schema.def.right)];
    return (value) => merge(left(value), right(value));
  }
  // Optional, nullable, readonly, a default and the like.
  const { innerType } = schema._zod.def as { innerType?: Schema };
  return innerType ? cutterFor(innerType) : whole;
}

const cutters = new WeakMap<Schema, Cut>();

/** A function that gives the part of a value that the schema declares. */
export function cutterFor(schema: Schema): Cut {
  let cut = cutters.get(schema);
  if (!cut) {
    cutters.set(schema, (value) => cutterFor(schema)(value)); // For a schema that holds itself.
    cutters.set(schema, (cut = build(schema)));
  }
  return cut;
}
