import { isDeepStrictEqual as same } from 'node:util';

export type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const inOrder = (keys: string[]): string[] => keys.toSorted((a, b) => a.localeCompare(b, 'en'));

/** Gives the value for a place, named by its keys, that both sides changed. */
type Choose = (keys: readonly string[], ours: unknown, theirs: unknown) => unknown;

/** Merges three ways by key, where git would see a conflict in neighbouring lines. */
export function mergeJson(
  base: unknown,
  ours: unknown,
  theirs: unknown,
  choose: Choose = (_keys, _ours, theirs) => theirs,
  path: readonly string[] = [],
): unknown {
  if (same(base, theirs) || same(ours, theirs)) return ours;
  if (same(base, ours)) return theirs;
  if (!isObject(ours) || !isObject(theirs)) return choose(path, ours, theirs);
  const before = isObject(base) ? base : {};
  const keys = Object.keys({ ...ours, ...theirs });
  const isSorted = same(Object.keys(ours), inOrder(Object.keys(ours)));
  return Object.fromEntries(
    (isSorted ? inOrder(keys) : keys)
      .map(
        (key) =>
          [key, mergeJson(before[key], ours[key], theirs[key], choose, [...path, key])] as const,
      )
      .filter(([, value]) => value !== undefined),
  );
}
