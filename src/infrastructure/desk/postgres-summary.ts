import { and, eq, gte, isNull, sql, type SQL } from 'drizzle-orm';
import type { Summary, TicketRepository } from '../../application/desk/ports.ts';
import type { Status } from '../../domain/desk/ticket.ts';
import { param, prepared, type PostgresSession } from '../shared/index.ts';
import { overdueAt } from './postgres-filter.ts';
import { awaitingReply, ticketCounts, tickets, unresolved } from './tables.ts';

type Tally = (condition: SQL | undefined) => SQL<number>;

const countWhere: Tally = (condition) => sql`count(*) filter (where ${condition})`.mapWith(Number);
const sumWhere: Tally = (condition) =>
  sql`coalesce(sum(${ticketCounts.count}) filter (where ${condition}), 0)`.mapWith(Number);
const countAllWhere: Tally = (condition) =>
  sql`(select count(*) from ${tickets} where ${condition})`.mapWith(Number);

function byStatus(tally: Tally): Record<Status, SQL<number>> {
  const of = (status: Status): SQL<number> => tally(sql`status = ${status}`);
  return {
    open: of('open'),
    in_progress: of('in_progress'),
    waiting: of('waiting'),
    resolved: of('resolved'),
    closed: of('closed'),
  };
}

const overdue = overdueAt(param('now'));
const recentlyResolved = gte(tickets.resolvedAt, sql`${param('resolvedSince')}`);

export function postgresSummary({ db }: PostgresSession): TicketRepository['summarise'] {
  // Nothing here visits the closed tickets, which are nearly all of a large table.
  const ofAll = prepared(() =>
    db
      .select({
        byStatus: byStatus(sumWhere),
        overdue: countAllWhere(overdue),
        unassigned: sumWhere(and(unresolved, sql`${ticketCounts.unassigned}`)),
        awaitingReply: countAllWhere(awaitingReply),
        recentlyResolved: countAllWhere(recentlyResolved),
      })
      .from(ticketCounts),
  );
  const ofRequester = prepared(() =>
    db
      .select({
        byStatus: byStatus(countWhere),
        overdue: countWhere(overdue),
        unassigned: countWhere(and(unresolved, isNull(tickets.assigneeId))),
        awaitingReply: countWhere(awaitingReply),
        recentlyResolved: countWhere(recentlyResolved),
      })
      .from(tickets)
      .where(eq(tickets.requesterId, param('requesterId'))),
  );

  return async ({ now, resolvedSince, requesterId }): Promise<Summary> => {
    const values = {
      now: now.toISOString(),
      resolvedSince: resolvedSince.toISOString(),
      requesterId,
    };
    const [summary] = await (requesterId ? ofRequester() : ofAll()).execute(values);
    if (!summary) throw new Error('An aggregate gave no row');
    return summary;
  };
}
