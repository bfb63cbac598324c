import {
  and,
  arrayOverlaps,
  asc,
  desc,
  eq,
  inArray,
  isNull,
  like,
  not,
  sql,
  type SQL,
  type SQLWrapper,
} from 'drizzle-orm';
import type { TicketRepository } from '../../application/desk/ports.ts';
import {
  NEVER_DUE,
  positionOf,
  type SortField,
  type TicketFilter,
  type TicketOrder,
} from '../../application/desk/ticket-query.ts';
import { maxLimit, toPage } from '../../application/shared/page.ts';
import { keyOf, priorities } from '../../domain/desk/ticket-fields.ts';
import { fold } from '../../domain/shared/text.ts';
import { param, raw, type RawStatement } from '../postgres/prepared.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { dueOrNever, tickets, unresolved } from './tables.ts';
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

export const overdueAt = (now: string | SQLWrapper): SQL =>
  sql`(${dueOrNever} < ${now} and ${unresolved})`;

function conditionsOf(filter: TicketFilter): (SQL | undefined)[] {
  const { requesterId, assigneeId, statuses, priorities, tags, overdue, text } = filter;
  return [
    requesterId && eq(tickets.requesterId, requesterId),
    assigneeId === null
      ? isNull(tickets.assigneeId)
      : assigneeId && eq(tickets.assigneeId, assigneeId),
    statuses && inArray(tickets.status, statuses),
    priorities && inArray(tickets.priority, priorities),
    tags && arrayOverlaps(tickets.tagKeys, tags.map(keyOf)),
    overdue &&
      (overdue.is ? overdueAt(overdue.at.toISOString()) : not(overdueAt(overdue.at.toISOString()))),
    text === undefined
      ? undefined
      : like(tickets.searchText, `%${fold(text).replace(/[\\%_]/g, '\\$&')}%`),
  ];
}

/** A prepared statement has its limit written in, so that Postgres settles on one plan for it. */
const PREPARED_LIMITS = [25, 50, 100, maxLimit];

export function postgresSearch({ db, query }: PostgresSession): TicketRepository['search'] {
  function statement(
    conditions: (SQL | undefined)[],
    { field, descending }: TicketOrder,
    follows: boolean,
    limit: number,
  ): SQL {
    const [key] = sorts[field];
    const [direction, beyond] = descending ? [desc, sql`<`] : [asc, sql`>`];
    const following = follows
      ? sql`(${key}, ${tickets.number}) ${beyond} (${param('value')}, ${param('number')})`
      : undefined;
    const ordered = db
      .select(ticketColumns)
      .from(tickets)
      .where(and(...conditions, following))
      .orderBy(direction(key), direction(tickets.number));
    return sql`${ordered.getSQL()} limit ${sql.raw(String(limit + 1))}`;
  }

  const unfiltered = new Map<string, RawStatement<TicketRow>>();
  function preparedFor(
    order: TicketOrder,
    follows: boolean,
    limit: number,
  ): RawStatement<TicketRow> {
    const rounded = PREPARED_LIMITS.find((size) => size >= limit) ?? limit;
    const shape = [order.field, order.descending, follows, rounded].join();
    const run =
      unfiltered.get(shape) ??
      raw<TicketRow>(query, statement([], order, follows, rounded), 'prepared');
    unfiltered.set(shape, run);
    return run;
  }

  return async (filter, order, { limit, after }) => {
    const conditions = conditionsOf(filter).filter((condition) => condition !== undefined);
    const follows = after !== undefined;
    // A filter is planned afresh each time: a rare tag and a common one need different indexes.
    const run =
      conditions.length === 0
        ? preparedFor(order, follows, limit)
        : raw<TicketRow>(query, statement(conditions, order, follows, limit), 'planned each time');
    const rows = await run(
      after ? { value: sorts[order.field][1](after[0]), number: after[1] } : {},
    );
    return toPage(rows.map(toTicket), limit, (ticket) => positionOf(ticket, order.field));
  };
}
