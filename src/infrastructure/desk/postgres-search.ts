import { and, arrayOverlaps, asc, desc, sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { TicketRepository } from '../../application/desk/ports.ts';
import {
  NEVER_DUE,
  positionOf,
  type SortField,
  type TicketFilter,
  type TicketOrder,
} from '../../application/desk/ticket-query.ts';
import { maxLimit, toPage } from '../../application/shared/index.ts';
import { keyOf, priorities, type Tag } from '../../domain/desk/ticket-fields.ts';
import {
  param,
  raw,
  type PostgresSession,
  type Query,
  type RawStatement,
} from '../shared/index.ts';
import { conditionsOf } from './postgres-filter.ts';
import { dueOrNever, tickets } from './tables.ts';
import { ticketColumns, toTicket, type TicketRow } from './ticket-rows.ts';

const asTime = (value: string | number): string =>
  value === NEVER_DUE ? 'infinity' : new Date(value).toISOString();

/** What each sort orders by, and how a position's value is written for it. */
const sorts: Record<SortField, [SQLWrapper, (value: string | number) => unknown]> = {
  createdAt: [tickets.createdAt, asTime],
  updatedAt: [tickets.updatedAt, asTime],
  dueAt: [dueOrNever, asTime],
  priority: [tickets.priority, (rank) => priorities[Number(rank)]],
  title: [tickets.titleKey, String],
};

interface Wanted {
  readonly conditions: SQL[];
  readonly order: TicketOrder;
  /** Whether the page follows a position, given by the placeholders `value` and `number`. */
  readonly follows: boolean;
}

const columns = sql.join(Object.values(ticketColumns), sql`, `);

function select(
  what: SQL,
  from: SQLWrapper,
  { conditions, order, follows }: Wanted,
  limit: number,
): SQL {
  const [key] = sorts[order.field];
  const [direction, beyond] = order.descending ? [desc, sql`<`] : [asc, sql`>`];
  const following = sql`(${key}, ${tickets.number}) ${beyond} (${param('value')}, ${param('number')})`;
  const where = and(...conditions, follows ? following : undefined) ?? sql`true`;
  // The limit is written in, so that Postgres settles on one plan for a prepared statement.
  return sql`select ${what} from ${from} where ${where}
    order by ${direction(key)}, ${direction(tickets.number)} limit ${sql.raw(String(limit))}`;
}

/** With no filter there are few enough statements to prepare them all. */
function unfilteredSearch(
  query: Query,
): (wanted: Wanted, limit: number) => RawStatement<TicketRow> {
  const statements = new Map<string, RawStatement<TicketRow>>();
  return (wanted, limit) => {
    const rounded = [25, 50, 100, maxLimit].find((size) => size >= limit) ?? limit;
    const shape = [wanted.order.field, wanted.order.descending, wanted.follows, rounded].join();
    const statement =
      statements.get(shape) ??
      raw(query, select(columns, tickets, wanted, rounded + 1), 'prepared');
    statements.set(shape, statement);
    return statement;
  };
}

/**
 * Postgres takes any tag that it has no statistics on for a common one, and would walk the whole
 * table in order. So look at the nearest rows first, and failing that, go by the tag's index.
 */
function taggedSearch(
  query: Query,
  wanted: Wanted,
  tags: readonly Tag[],
  limit: number,
): RawStatement<TicketRow> {
  const tagged = arrayOverlaps(tickets.tagKeys, tags.map(keyOf));
  const within = (rows: SQL, conditions: SQL[]): RawStatement<TicketRow> =>
    raw(
      query,
      select(columns, sql`(${rows}) as tickets`, { ...wanted, conditions }, limit + 1),
      'planned each time',
    );

  return async (position) => {
    const nearest = await within(select(sql`*`, tickets, wanted, limit * 80), [tagged])(position);
    if (nearest.length > limit) return nearest;
    // "offset 0" hides the outer order from the planner.
    return within(
      sql`select * from ${tickets} where ${and(tagged, ...wanted.conditions)} offset 0`,
      [],
    )(position);
  };
}

export function postgresSearch({ query }: PostgresSession): TicketRepository['search'] {
  const unfiltered = unfilteredSearch(query);

  function statementFor(
    { tags }: TicketFilter,
    wanted: Wanted,
    limit: number,
  ): RawStatement<TicketRow> {
    if (tags) return taggedSearch(query, wanted, tags, limit);
    if (wanted.conditions.length === 0) return unfiltered(wanted, limit);
    // The best index depends on the values.
    return raw(query, select(columns, tickets, wanted, limit + 1), 'planned each time');
  }

  return async (filter, order, { limit, after }) => {
    const wanted = { conditions: conditionsOf(filter), order, follows: after !== undefined };
    const position = after ? { value: sorts[order.field][1](after[0]), number: after[1] } : {};
    const rows = await statementFor(filter, wanted, limit)(position);
    return toPage(rows.map(toTicket), limit, (ticket) => positionOf(ticket, order.field));
  };
}
