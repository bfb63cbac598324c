import { eq, inArray, isNull, like, not, sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { TicketFilter } from '../../application/desk/ticket-query.ts';
import { fold } from '../../domain/shared/text.ts';
import { dueOrNever, tickets, unresolved } from './tables.ts';

export const overdueAt = (now: string | SQLWrapper): SQL =>
  sql`(${dueOrNever} < ${now} and ${unresolved})`;

/** All but the tags, which postgres-search.ts treats apart. */
export function conditionsOf(filter: TicketFilter): SQL[] {
  const { requesterId, assigneeId, statuses, priorities, overdue, text } = filter;
  return [
    requesterId && eq(tickets.requesterId, requesterId),
    assigneeId === null
      ? isNull(tickets.assigneeId)
      : assigneeId && eq(tickets.assigneeId, assigneeId),
    statuses && inArray(tickets.status, statuses),
    priorities && inArray(tickets.priority, priorities),
    overdue &&
      (overdue.is ? overdueAt(overdue.at.toISOString()) : not(overdueAt(overdue.at.toISOString()))),
    text === undefined
      ? undefined
      : like(tickets.searchText, `%${fold(text).replace(/[\\%_]/g, '\\$&')}%`),
  ].filter((condition) => condition !== undefined);
}
