import type { CommentRepository, TicketLog } from '../../application/desk/ports.ts';
import type { Comment } from '../../domain/desk/comment.ts';
import type { TicketEvent } from '../../domain/desk/history.ts';
import { pageOf, type MemorySession, type Table } from '../shared/index.ts';
import { comments, events } from './tables.ts';

type Row<Entry> = Entry & { readonly position: number };

const byTicket = ({ ticketId }: Comment | TicketEvent): string[] => [ticketId];

function logIn<Entry extends Comment | TicketEvent>(
  rows: Table<Row<Entry>>,
  session: MemorySession,
): TicketLog<Entry> {
  return {
    add: async (entry) => rows.insert(entry.id, { ...entry, position: session.next('ticketLog') }),
    async list(ticketId, withInternal, request) {
      const visible = [...rows.under(ticketId)].filter(({ internal }) => withInternal || !internal);
      return pageOf(visible, request, ({ position }) => position);
    },
  };
}

export function memoryComments(session: MemorySession): CommentRepository {
  const rows = session.table<Row<Comment>>(comments, { keys: byTicket });
  return {
    ...logIn<Comment>(rows, session),
    find: async (id) => rows.get(id),
    count: async (ticketId, withInternal) =>
      [...rows.under(ticketId)].filter(({ internal }) => withInternal || !internal).length,
    hasReply: async (ticketId) =>
      [...rows.under(ticketId)].some(({ byAgent, internal }) => byAgent && !internal),
  };
}

export function memoryHistory(session: MemorySession): TicketLog<TicketEvent> {
  const rows = session.table<Row<TicketEvent>>(events, { keys: byTicket });
  return logIn<TicketEvent>(rows, session);
}
