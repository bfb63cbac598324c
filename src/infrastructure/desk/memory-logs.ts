import type { CommentRepository, TicketLog } from '../../application/desk/ports.ts';
import type { Comment } from '../../domain/desk/comment.ts';
import type { TicketEvent } from '../../domain/desk/history.ts';
import { pageOf } from '../memory/paging.ts';
import type { MemorySession } from '../memory/store.ts';
import type { Table } from '../memory/table.ts';

type Rows<Entry> = Table<{ entry: Entry; position: number }>;

function logIn<Entry extends Comment | TicketEvent>(
  rows: Rows<Entry>,
  session: MemorySession,
): TicketLog<Entry> {
  return {
    add: async (entry) => rows.insert(entry.id, { entry, position: session.next('ticketLog') }),
    async list(ticketId, withInternal, request) {
      const visible = [...rows.under(ticketId)].filter(
        ({ entry }) => withInternal || !entry.internal,
      );
      const page = pageOf(visible, request, ({ position }) => position);
      return { ...page, items: page.items.map(({ entry }) => entry) };
    },
  };
}

export function memoryComments(session: MemorySession): CommentRepository {
  const rows: Rows<Comment> = session.table('ticket_comments', {
    keys: ({ entry }) => [entry.ticketId],
    foreignKeys: {
      ticket_comments_ticket_id_tickets_id_fk: {
        table: 'tickets',
        id: ({ entry }) => entry.ticketId,
      },
    },
  });
  return {
    ...logIn(rows, session),
    find: async (id) => rows.get(id)?.entry,
    count: async (ticketId, withInternal) =>
      [...rows.under(ticketId)].filter(({ entry }) => withInternal || !entry.internal).length,
    hasReply: async (ticketId) =>
      [...rows.under(ticketId)].some(({ entry }) => entry.byAgent && !entry.internal),
  };
}

export function memoryHistory(session: MemorySession): TicketLog<TicketEvent> {
  const rows: Rows<TicketEvent> = session.table('ticket_events', {
    keys: ({ entry }) => [entry.ticketId],
    foreignKeys: {
      ticket_events_ticket_id_tickets_id_fk: {
        table: 'tickets',
        id: ({ entry }) => entry.ticketId,
      },
      ticket_events_comment_id_ticket_comments_id_fk: {
        table: 'ticket_comments',
        id: ({ entry }) => entry.commentId,
      },
    },
  });
  return logIn(rows, session);
}
