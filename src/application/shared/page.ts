import type { Occurrence } from '../../domain/shared/declaration.ts';
import { limitCapped } from '../../domain/shared/warnings.ts';

export const defaultLimit = 25;
export const maxLimit = 200;

/** Asks for the items that follow a position. Rows added meanwhile cannot shift a position. */
export interface PageRequest<Position> {
  readonly limit: number;
  readonly after?: Position;
}

export interface Page<Item, Position> {
  readonly items: readonly Item[];
  /** Absent on the last page. */
  readonly next?: Position;
}

/** The paging part of a caller's input. */
export interface Paging<Position> {
  readonly limit?: number;
  readonly cursor?: Position;
}

export function* requestPage<Position>({
  limit = defaultLimit,
  cursor,
}: Paging<Position>): Generator<Occurrence<typeof limitCapped>, PageRequest<Position>> {
  if (limit > maxLimit) {
    yield limitCapped({
      detail: `A page holds at most ${maxLimit} items, not ${limit}. Follow nextCursor for the rest.`,
      field: ['limit'],
      meta: { requested: limit, maximum: maxLimit },
    });
  }
  return { limit: Math.min(limit, maxLimit), after: cursor };
}

/**
 * The items of a whole list, a page at a time, for an export. Each page is a query of its own, so
 * nothing is held in between.
 */
export async function* everyPage<Item, Position>(
  list: (page: PageRequest<Position>) => Promise<Page<Item, Position>>,
  limit = 500,
): AsyncIterable<readonly Item[]> {
  let after: Position | undefined;
  do {
    const { items, next } = await list({ limit, after });
    yield items;
    after = next;
  } while (after !== undefined);
}

/** Cuts a page from rows fetched with `limit + 1`: the extra row shows that there is more. */
export function toPage<Row, Position>(
  rows: readonly Row[],
  limit: number,
  positionOf: (row: Row) => Position,
): Page<Row, Position> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return last ? { items: rows.slice(0, limit), next: positionOf(last) } : { items: rows };
}
