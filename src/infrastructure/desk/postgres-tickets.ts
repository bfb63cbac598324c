import { and, eq, type SQL } from 'drizzle-orm';
import type { TicketRepository } from '../../application/desk/ports.ts';
import { keyOf } from '../../domain/desk/ticket-fields.ts';
import { param, paramsFor, prepared, raw } from '../postgres/prepared.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { postgresSearch } from './postgres-search.ts';
import { postgresSummary } from './postgres-summary.ts';
import { tickets, unresolved } from './tables.ts';
import { ticketColumns, toRow, toTicket, type TicketRow } from './ticket-rows.ts';

export function postgresTickets(session: PostgresSession): TicketRepository {
  const { db, query } = session;
  const hasId = eq(tickets.id, param('id'));
  const select = (condition?: SQL) => db.select(ticketColumns).from(tickets).where(condition);
  const duplicate = (scope?: SQL) =>
    db
      .select({ id: tickets.id, number: tickets.number })
      .from(tickets)
      .where(and(eq(tickets.titleKey, param('key')), unresolved, scope))
      .orderBy(tickets.id)
      .limit(1);

  const insert = prepared(() =>
    db.insert(tickets).values(paramsFor(tickets)).returning({ number: tickets.number }),
  );
  const update = prepared(() => db.update(tickets).set(paramsFor(tickets)).where(hasId));
  const find = raw<TicketRow>(query, select(hasId), 'prepared');
  const lock = raw<TicketRow>(query, select(hasId).for('no key update'), 'prepared');
  const assigned = select(and(eq(tickets.assigneeId, param('agentId')), unresolved)).orderBy(
    tickets.id,
  );
  const lockAssigned = raw<TicketRow>(query, assigned.for('no key update'), 'planned each time');
  const anyDuplicate = prepared(() => duplicate());
  const ownDuplicate = prepared(() => duplicate(eq(tickets.requesterId, param('requesterId'))));

  return {
    async add(ticket) {
      const [added] = await insert().execute(toRow(ticket));
      if (!added) throw new Error('An insert gave no row');
      return { ...ticket, number: added.number };
    },
    async save(ticket) {
      await update().execute(toRow(ticket));
    },
    find: async (id) => (await find({ id })).map(toTicket)[0],
    lock: async (id) => (await lock({ id })).map(toTicket)[0],
    lockAssignedTo: async (agentId) => (await lockAssigned({ agentId })).map(toTicket),
    async findDuplicate(title, requesterId) {
      const statement = requesterId ? ownDuplicate() : anyDuplicate();
      return (await statement.execute({ key: keyOf(title), requesterId }))[0];
    },
    search: postgresSearch(session),
    summarise: postgresSummary(session),
  };
}
