import { toPage, type Page, type PageRequest } from '../../application/shared/page.ts';

type Scalar = string | number;
type Position = Scalar | readonly Scalar[];

// JavaScript compares UTF-16 units, which puts an emoji before U+E000. Postgres puts it after.
const rank = (unit: number): number => (unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit);

function compareText(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === a.length || at === b.length) return a.length - b.length;
  return rank(a.charCodeAt(at)) - rank(b.charCodeAt(at));
}

/** Orders as Postgres does: text by code point (collation "C"), and tuples from the left. */
function compare(a: Position, b: Position): number {
  if (typeof a === 'object' && typeof b === 'object') {
    return a.reduce<number>((order, part, at) => order || compare(part, b[at] ?? part), 0);
  }
  return typeof a === 'string' && typeof b === 'string' ? compareText(a, b) : Number(a) - Number(b);
}

export function pageOf<Row, P extends Position>(
  rows: Iterable<Row>,
  { limit, after }: PageRequest<P>,
  positionOf: (row: Row) => P,
  direction: 'ascending' | 'descending' = 'ascending',
): Page<Row, P> {
  const sign = direction === 'ascending' ? 1 : -1;
  const following = Array.from(rows, (row) => ({ row, position: positionOf(row) }))
    .filter(({ position }) => after === undefined || sign * compare(position, after) > 0)
    .sort((a, b) => sign * compare(a.position, b.position));
  return toPage(
    following.slice(0, limit + 1).map(({ row }) => row),
    limit,
    positionOf,
  );
}
