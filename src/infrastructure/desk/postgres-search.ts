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
} from '../../application/desk/ticket-query.ts';
import { toPage } from '../../application/shared/page.ts';
import { keyOf, priorities } from '../../domain/desk/ticket-fields.ts';
import { fold } from '../../domain/shared/text.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { dueOrNever, tickets, unresolved } from './tables.ts';
import { ticketColumns, toTicket } from './ticket-rows.ts';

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

export const overdueAt = (now: Date): SQL =>
  sql`(${dueOrNever} < ${now.toISOString()} and ${unresolved})`;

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
    overdue && (overdue.is ? overdueAt(overdue.at) : not(overdueAt(overdue.at))),
    text === undefined
      ? undefined
      : like(tickets.searchText, `%${fold(text).replace(/[\\%_]/g, '\\$&')}%`),
  ];
}

export function postgresSearch({ db }: PostgresSession): TicketRepository['search'] {
  return async (filter, { field, descending }, { limit, after }) => {
    const [key, toValue] = sorts[field];
    const [direction, beyond] = descending ? [desc, sql`<`] : [asc, sql`>`];
    const following =
      after && sql`(${key}, ${tickets.number}) ${beyond} (${toValue(after[0])}, ${after[1]})`;
    const rows = await db
      .select(ticketColumns)
      .from(tickets)
      .where(and(...conditionsOf(filter), following))
      .orderBy(direction(key), direction(tickets.number))
      .limit(limit + 1);
    return toPage(rows.map(toTicket), limit, (ticket) => positionOf(ticket, field));
  };
}
