// Whatever differs between two runs of the same requests is noise: a number from a sequence, a
// random token, the database's clock. It is found by running them again, and is not compared.

/** Each value that holds no other, as `[path, value]`. */
export function leavesOf(value, path = []) {
  if (typeof value !== 'object' || value === null || Object.keys(value).length === 0)
    return [[path.join('.'), value]];
  return Object.entries(value).flatMap(([name, inner]) => leavesOf(inner, [...path, name]));
}

function byPath(leaves) {
  const values = new Map();
  for (const [path, value] of leaves)
    values.set(path, [...(values.get(path) ?? []), JSON.stringify(value)]);
  return new Map([...values].map(([path, all]) => [path, all.sort().join()]));
}

/** The paths whose values differ, as `[path, one, other]`, with the values in JSON. */
export function differences(one, other) {
  const [left, right] = [byPath(one), byPath(other)];
  return [...new Set([...left.keys(), ...right.keys()])]
    .map((path) => [path, left.get(path), right.get(path)])
    .filter(([, a, b]) => a !== b);
}
