import {
  and,
  eq,
  inArray,
  isNull,
  like,
  not,
  or,
  sql,
  type SQL,
  type SQLWrapper,
} from 'drizzle-orm';
import type { TextSearch } from '../../application/desk/text-search.ts';
import type { TicketFilter } from '../../application/desk/ticket-query.ts';
import { awaitingReply, dueOrNever, tickets, unresolved } from './tables.ts';

export const overdueAt = (now: string | SQLWrapper): SQL =>
  sql`(${dueOrNever} < ${now} and ${unresolved})`;

const holds = (part: string): SQL =>
  like(tickets.searchText, `%${part.replace(/[\\%_]/g, '\\$&')}%`);

const matches = ({ number, words }: TextSearch): SQL | undefined =>
  or(
    number === undefined ? undefined : eq(tickets.number, number),
    words && and(...words.map((spellings) => or(...spellings.map(holds)))),
  );

const whether = (wanted: boolean, condition: SQL): SQL => (wanted ? condition : not(condition));

/** All but the tags, which postgres-search.ts treats apart. */
export function conditionsOf(filter: TicketFilter): SQL[] {
  const { requesterId, assigneeId, statuses, priorities, overdue, number, text } = filter;
  return [
    requesterId && eq(tickets.requesterId, requesterId),
    assigneeId === null
      ? isNull(tickets.assigneeId)
      : assigneeId && eq(tickets.assigneeId, assigneeId),
    statuses && inArray(tickets.status, statuses),
    priorities && inArray(tickets.priority, priorities),
    overdue && whether(overdue.is, overdueAt(overdue.at.toISOString())),
    filter.awaitingReply === undefined ? undefined : whether(filter.awaitingReply, awaitingReply),
    number === undefined ? undefined : eq(tickets.number, number),
    text && matches(text),
  ].filter((condition) => condition !== undefined);
}
