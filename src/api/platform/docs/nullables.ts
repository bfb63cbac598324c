export interface Schema {
  readonly $ref?: string;
  readonly type?: string | string[];
  readonly allOf?: Schema[];
  readonly anyOf?: Schema[];
  readonly oneOf?: Schema[];
}

const NULL = { type: 'null' };

/**
 * A named schema with `.nullable()` comes to us as "all of: that schema, and an object or null".
 * Null does not fit that, although it was meant to.
 */
function mended(node: Schema): Schema {
  const { allOf, ...rest } = node;
  const [named, { type, ...more } = {}] = Array.isArray(allOf) ? allOf : [];
  if (!named?.$ref || !Array.isArray(type) || !type.includes('null')) return node;
  return 'properties' in more
    ? { anyOf: [{ allOf: [named, { type: 'object', ...more }] }, NULL], ...rest }
    : { anyOf: [named, NULL], ...more, ...rest };
}

/**
 * Writes "this or null" with `oneOf`. It means the same as `anyOf`, but from that NSwag makes a C#
 * class with no members, which refuses null.
 */
export function withNullInOneOf<D extends { components?: { schemas?: object } }>(document: D): D {
  const schemas: Partial<Record<string, Schema>> = { ...document.components?.schemas };

  // If null fitted both options, `oneOf` would refuse it.
  function refusesNull({ $ref, type, allOf, anyOf, oneOf }: Schema): boolean {
    if ($ref) return refusesNull(schemas[$ref.replace(/.*\//, '')] ?? {});
    if (type) return !type.includes('null');
    return allOf?.some(refusesNull) ?? (anyOf ?? oneOf)?.every(refusesNull) ?? false;
  }

  function rewrite(_: string, given: Schema | null | undefined): unknown {
    const node = given?.allOf ? mended(given) : given;
    if (!Array.isArray(node?.anyOf) || node.oneOf) return node;
    const { anyOf, ...rest } = node;
    const others = anyOf.filter(({ type }) => type !== 'null');
    if (others.length === anyOf.length || !others.every(refusesNull)) return node;
    return { oneOf: [...(others.length > 1 ? [{ anyOf: others }] : others), NULL], ...rest };
  }
  return JSON.parse(JSON.stringify(document, rewrite)) as D;
}
