import { and, eq, lte, sql, type SQL } from 'drizzle-orm';
import type { TicketRepository } from '../../application/desk/ports.ts';
import { keyOf, looseKeyOf } from '../../domain/desk/ticket-fields.ts';
import type { NewTicket, Ticket } from '../../domain/desk/ticket.ts';
import { param, paramsFor, prepared, raw, type PostgresSession } from '../shared/index.ts';
import { postgresSearch } from './postgres-search.ts';
import { postgresSummary } from './postgres-summary.ts';
import { looseTitleKey, tickets, unresolved } from './tables.ts';
import { ticketColumns, toRow, toTicket, type TicketRow } from './ticket-rows.ts';

// A dry run's ticket is stored under the negative of its number, where no real one waits for it.
const rehearsedNumber = sql`(select -1 - greatest(max(number), -min(number), 0) from ${tickets})`;
const shownNumber = sql`abs(${tickets.number})`.mapWith(Number);

const settled = sql`status = 'resolved' and not (requester_wrote_last and updated_at > resolved_at)`;

const SAVED_AT_ONCE = 500;
const SAVE_ASSIGNEES = `
  update tickets set assignee_id = assignee->>'id', assignee_name = assignee->>'name',
    updated_at = "updatedAt", version = changed.version
  from json_to_recordset($1) as changed (id uuid, assignee json, "updatedAt" timestamptz, version int)
  where tickets.id = changed.id`;

function numbered(ticket: NewTicket, [added]: { number: number }[]): Ticket {
  if (!added) throw new Error('An insert gave no row');
  return { ...ticket, number: added.number };
}

export function postgresTickets(session: PostgresSession): TicketRepository {
  const { db, query, deferred } = session;
  const hasId = eq(tickets.id, param('id'));
  const select = (condition?: SQL) => db.select(ticketColumns).from(tickets).where(condition);
  const duplicate = (scope?: SQL) =>
    db
      .select({ id: tickets.id, number: shownNumber })
      .from(tickets)
      .where(and(eq(looseTitleKey, param('key')), unresolved, scope))
      .orderBy(tickets.id)
      .limit(1);

  const insert = prepared(() =>
    db.insert(tickets).values(paramsFor(tickets)).returning({ number: tickets.number }),
  );
  const rehearse = prepared(() =>
    db
      .insert(tickets)
      .overridingSystemValue()
      .values({ ...paramsFor(tickets), number: rehearsedNumber })
      .returning({ number: shownNumber }),
  );
  const update = prepared(() => deferred.update(tickets).set(paramsFor(tickets)).where(hasId));
  const find = raw<TicketRow>(query, select(hasId), 'prepared');
  const lock = raw<TicketRow>(query, select(hasId).for('no key update'), 'prepared');
  const assigned = select(and(eq(tickets.assigneeId, param('agentId')), unresolved)).orderBy(
    tickets.id,
  );
  const lockAssigned = raw<TicketRow>(query, assigned.for('no key update'), 'planned each time');
  const anyDuplicate = prepared(() => duplicate());
  const ownDuplicate = prepared(() => duplicate(eq(tickets.requesterId, param('requesterId'))));

  return {
    add: async (ticket) => numbered(ticket, await insert().execute(toRow(ticket))),
    rehearse: async (ticket) => numbered(ticket, await rehearse().execute(toRow(ticket))),
    async save(ticket) {
      await update().execute(toRow(ticket));
    },
    async saveAssignees(changed) {
      for (let at = 0; at < changed.length; at += SAVED_AT_ONCE) {
        const rows = changed
          .slice(at, at + SAVED_AT_ONCE)
          .map(({ id, assignee, updatedAt, version }) => ({ id, assignee, updatedAt, version }));
        await deferred.query(SAVE_ASSIGNEES, [JSON.stringify(rows)]);
      }
    },
    find: async (id) => (await find({ id })).map(toTicket)[0],
    lock: async (id) => (await lock({ id })).map(toTicket)[0],
    lockAssignedTo: async (agentId) => (await lockAssigned({ agentId })).map(toTicket),
    async lockResolvedBy(time, limit) {
      const resolved = select(and(settled, lte(tickets.updatedAt, time)))
        .orderBy(tickets.updatedAt, tickets.number)
        .limit(limit)
        .for('no key update', { skipLocked: true });
      return (await raw<TicketRow>(query, resolved, 'planned each time')({})).map(toTicket);
    },
    async findDuplicate(title, requesterId) {
      const statement = requesterId ? ownDuplicate() : anyDuplicate();
      // A ticket that an older release wrote has only its exact key.
      const keys = [...new Set([looseKeyOf(title), keyOf(title)])];
      const found = await Promise.all(keys.map((key) => statement.execute({ key, requesterId })));
      return found.flat()[0];
    },
    search: postgresSearch(session),
    summarise: postgresSummary(session),
  };
}
