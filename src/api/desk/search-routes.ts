import { z } from '@hono/zod-openapi';
import { exportTickets, searchTickets } from '../../application/desk/search-tickets.ts';
import { summariseDesk } from '../../application/desk/summarise-desk.ts';
import type { TicketOrder, TicketPosition } from '../../application/desk/ticket-query.ts';
import type { Page } from '../../application/shared/index.ts';
import type { Ticket } from '../../domain/desk/ticket.ts';
import { limitCapped } from '../../domain/shared/index.ts';
import { endpoint, paged, type View } from '../shared/index.ts';
import { exportQuery, searchBody, searchQuery, toSearch } from './search-input.ts';
import { toCsv } from './ticket-csv.ts';
import { presentTicket, ticketDto } from './ticket-dto.ts';
import { ticketsTag as tag } from './ticket-input.ts';

const tickets = paged(ticketDto, presentTicket);

function presentFound(
  { page: { items, next }, order }: { page: Page<Ticket, TicketPosition>; order: TicketOrder },
  view: View,
): z.output<typeof tickets.schema> {
  const sort = (order.descending ? '-' : '') + order.field;
  return tickets.present({ items, next: next && [sort, ...next] }, view);
}

const summaryDto = z
  .object({
    byStatus: z.object({
      open: z.int(),
      in_progress: z.int(),
      waiting: z.int(),
      resolved: z.int(),
      closed: z.int(),
    }),
    overdue: z.int(),
    unassigned: z.int().describe('Unresolved tickets with no assignee.'),
    awaitingReply: z.int(),
    resolvedLast7Days: z.int().describe('Resolved in that time, and not reopened since.'),
  })
  .meta({
    id: 'Summary',
    example: {
      byStatus: { open: 3, in_progress: 2, waiting: 2, resolved: 2, closed: 2 },
      overdue: 1,
      unassigned: 2,
      awaitingReply: 1,
      resolvedLast7Days: 2,
    },
  });

export const searchRoutes = [
  endpoint({
    id: 'listTickets',
    method: 'get',
    path: '/tickets',
    tag,
    summary: 'List tickets',
    description: 'A ticket must match every filter. Repeat a list parameter, or put commas in it.',
    query: searchQuery,
    useCase: searchTickets,
    input: ({ query }) => toSearch(query),
    errors: [],
    warnings: [limitCapped],
    response: { schema: tickets.schema, present: presentFound },
  }),
  endpoint({
    id: 'searchTickets',
    method: 'post',
    path: '/tickets/search',
    readOnly: true,
    tag,
    summary: 'List tickets, with the filter as a body',
    description:
      'Keeps search terms out of URLs and proxy logs, and allows a tag with a comma in it.',
    body: searchBody,
    useCase: searchTickets,
    input: ({ body }) => toSearch(body),
    errors: [],
    warnings: [limitCapped],
    response: { schema: tickets.schema, present: presentFound },
  }),
  endpoint({
    id: 'exportTickets',
    method: 'get',
    path: '/tickets/export',
    tag,
    summary: 'Export tickets as CSV',
    description: "Every ticket that matches the list's filters, in the list's order.",
    query: exportQuery,
    useCase: exportTickets,
    input: ({ query }) => toSearch(query),
    errors: [],
    warnings: [],
    response: {
      mediaType: 'text/csv; charset=utf-8',
      download: (pages) => ({ name: 'tickets.csv', content: toCsv(pages) }),
    },
  }),
  endpoint({
    id: 'getSummary',
    method: 'get',
    path: '/summary',
    tag,
    summary: 'Count tickets',
    description: 'Counts the tickets that the caller can see.',
    useCase: summariseDesk,
    input: () => undefined,
    errors: [],
    warnings: [],
    response: {
      schema: summaryDto,
      present: ({ byStatus, overdue, unassigned, awaitingReply, recentlyResolved }) => ({
        byStatus,
        overdue,
        unassigned,
        awaitingReply,
        resolvedLast7Days: recentlyResolved,
      }),
    },
  }),
];
