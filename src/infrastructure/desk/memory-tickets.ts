import type { TicketRepository } from '../../application/desk/ports.ts';
import { searchTextOf, type TextSearch } from '../../application/desk/text-search.ts';
import { positionOf, type TicketFilter } from '../../application/desk/ticket-query.ts';
import { keyOf, looseKeyOf } from '../../domain/desk/ticket-fields.ts';
import {
  isAwaitingReply,
  isOverdue,
  isSettledBy,
  isUnresolved,
  type NewTicket,
  type Status,
  type Ticket,
} from '../../domain/desk/ticket.ts';
import { pageOf, type MemorySession } from '../shared/index.ts';
import { tickets as table } from './tables.ts';

const titled = (key: string, requesterId = ''): string => `title\0${requesterId}\0${key}`;
const assignedTo = (agentId: string): string => `assignee\0${agentId}`;

function keysOf(ticket: Ticket): string[] {
  if (!isUnresolved(ticket)) return [];
  const key = looseKeyOf(ticket.title);
  const keys = [titled(key), titled(key, ticket.requester.id)];
  return ticket.assignee ? [...keys, assignedTo(ticket.assignee.id)] : keys;
}

function matches(ticket: Ticket, { number, words }: TextSearch): boolean {
  if (ticket.number === number) return true;
  const text = searchTextOf(ticket);
  return words?.every((spellings) => spellings.some((part) => text.includes(part))) ?? false;
}

function matching(filter: TicketFilter): (ticket: Ticket) => boolean {
  const { requesterId, assigneeId, statuses, priorities, overdue } = filter;
  const { awaitingReply, number, text } = filter;
  const tags = filter.tags?.map(keyOf);
  return (ticket) =>
    (!requesterId || ticket.requester.id === requesterId) &&
    (assigneeId === undefined || (ticket.assignee?.id ?? null) === assigneeId) &&
    (!statuses || statuses.includes(ticket.status)) &&
    (!priorities || priorities.includes(ticket.priority)) &&
    (!tags || ticket.tags.some((tag) => tags.includes(keyOf(tag)))) &&
    (!overdue || isOverdue(ticket, overdue.at) === overdue.is) &&
    (awaitingReply === undefined || isAwaitingReply(ticket) === awaitingReply) &&
    (number === undefined || ticket.number === number) &&
    (!text || matches(ticket, text));
}

export function memoryTickets(session: MemorySession): TicketRepository {
  const tickets = session.table<Ticket>(table, { keys: keysOf });
  const numbers = session.table<number>('ticket_numbers');

  function insert(opened: NewTicket, number: number): Ticket {
    const ticket = { ...opened, number };
    tickets.insert(ticket.id, ticket);
    numbers.put('highest', number);
    return ticket;
  }

  return {
    add: async (opened) => insert(opened, session.next('ticketNumber')),
    rehearse: async (opened) => insert(opened, (numbers.get('highest') ?? 0) + 1),
    save: async (ticket) => tickets.put(ticket.id, ticket),
    async saveAssignees(changed) {
      for (const ticket of changed) tickets.put(ticket.id, ticket);
    },
    find: async (id) => tickets.get(id),
    lock: async (id) => tickets.get(id),
    lockAssignedTo: async (agentId) => [...tickets.under(assignedTo(agentId))],
    lockResolvedBy: async (time, limit) =>
      tickets.scan((all) => all.filter((ticket) => isSettledBy(ticket, time)).slice(0, limit)),
    async findDuplicate(title, requesterId) {
      const [first] = tickets.under(titled(looseKeyOf(title), requesterId));
      return first && { id: first.id, number: first.number };
    },
    search: async (filter, { field, descending }, page) =>
      tickets.scan((all) =>
        pageOf(
          all.filter(matching(filter)),
          page,
          (ticket) => positionOf(ticket, field),
          descending ? 'descending' : 'ascending',
        ),
      ),
    summarise: async ({ now, resolvedSince, requesterId }) =>
      tickets.scan((all) => {
        const visible = all.filter(matching({ requesterId }));
        const byStatus: Record<Status, number> = {
          open: 0,
          in_progress: 0,
          waiting: 0,
          resolved: 0,
          closed: 0,
        };
        for (const { status } of visible) byStatus[status]++;
        return {
          byStatus,
          overdue: visible.filter((ticket) => isOverdue(ticket, now)).length,
          unassigned: visible.filter((ticket) => isUnresolved(ticket) && !ticket.assignee).length,
          awaitingReply: visible.filter(isAwaitingReply).length,
          recentlyResolved: visible.filter(
            ({ resolvedAt }) => resolvedAt && resolvedAt >= resolvedSince,
          ).length,
        };
      }),
  };
}
