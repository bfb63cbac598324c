import { and, eq, gte, isNull, sql, type SQL } from 'drizzle-orm';
import type { TicketRepository } from '../../application/desk/ports.ts';
import type { Status } from '../../domain/desk/ticket.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { overdueAt } from './postgres-search.ts';
import { tickets, unresolved } from './tables.ts';

const countWhere = (condition: SQL | undefined): SQL<number> =>
  sql`count(*) filter (where ${condition})`.mapWith(Number);
const countOf = (status: Status): SQL<number> => countWhere(eq(tickets.status, status));

export function postgresSummary({ db }: PostgresSession): TicketRepository['summarise'] {
  return async ({ now, resolvedSince, requesterId }) => {
    const [summary] = await db
      .select({
        byStatus: {
          open: countOf('open'),
          in_progress: countOf('in_progress'),
          waiting: countOf('waiting'),
          resolved: countOf('resolved'),
          closed: countOf('closed'),
        },
        overdue: countWhere(overdueAt(now)),
        unassigned: countWhere(and(unresolved, isNull(tickets.assigneeId))),
        recentlyResolved: countWhere(gte(tickets.resolvedAt, resolvedSince)),
      })
      .from(tickets)
      .where(requesterId && eq(tickets.requesterId, requesterId));
    if (!summary) throw new Error('An aggregate gave no row');
    return summary;
  };
}
