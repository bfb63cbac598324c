import { getTableColumns } from 'drizzle-orm';
import { keyOf } from '../../domain/desk/ticket-fields.ts';
import type { NewTicket, Ticket } from '../../domain/desk/ticket.ts';
import { fold } from '../../domain/shared/text.ts';
import { tickets } from './tables.ts';

const {
  titleKey: _titleKey,
  tagKeys: _tagKeys,
  searchText: _searchText,
  ...readColumns
} = getTableColumns(tickets);

/** What a read needs: the columns that serve only searches are left out. */
export const ticketColumns = readColumns;

export function toRow({ requester, assignee, ...ticket }: NewTicket): typeof tickets.$inferInsert {
  return {
    ...ticket,
    requesterId: requester.id,
    requesterName: requester.name,
    assigneeId: assignee?.id ?? null,
    assigneeName: assignee?.name ?? null,
    titleKey: keyOf(ticket.title),
    tagKeys: ticket.tags.map(keyOf),
    // Folded text has no capitals, so no search can match across this one.
    searchText: `${fold(ticket.title)}X${fold(ticket.description)}`,
  };
}

export function toTicket(
  row: Pick<typeof tickets.$inferSelect, keyof typeof ticketColumns>,
): Ticket {
  return {
    id: row.id,
    number: row.number,
    title: row.title,
    description: row.description,
    priority: row.priority,
    status: row.status,
    tags: row.tags,
    requester: { id: row.requesterId, name: row.requesterName },
    assignee: row.assigneeId === null ? null : { id: row.assigneeId, name: row.assigneeName ?? '' },
    dueAt: row.dueAt,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
    resolvedAt: row.resolvedAt,
    version: row.version,
  };
}
