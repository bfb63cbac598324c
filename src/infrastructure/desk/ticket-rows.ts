import { getTableColumns, type InferSelectModel } from 'drizzle-orm';
import { searchTextOf } from '../../application/desk/text-search.ts';
import { keyOf } from '../../domain/desk/ticket-fields.ts';
import type { NewTicket, Ticket } from '../../domain/desk/ticket.ts';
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
    searchText: searchTextOf(ticket),
  };
}

/** A row as the driver gives it. */
export type TicketRow = Omit<
  InferSelectModel<typeof tickets, { dbColumnNames: true }>,
  'title_key' | 'tag_keys' | 'search_text'
>;

export function toTicket(row: TicketRow): Ticket {
  return {
    id: row.id,
    number: row.number,
    title: row.title,
    description: row.description,
    priority: row.priority,
    status: row.status,
    tags: row.tags,
    requester: { id: row.requester_id, name: row.requester_name },
    requesterEmail: row.requester_email,
    requesterWroteLast: row.requester_wrote_last,
    assignee:
      row.assignee_id === null ? null : { id: row.assignee_id, name: row.assignee_name ?? '' },
    dueAt: row.due_at,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    resolvedAt: row.resolved_at,
    version: row.version,
  };
}
