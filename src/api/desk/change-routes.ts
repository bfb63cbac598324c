import { hash } from 'node:crypto';
import { z } from '@hono/zod-openapi';
import { watchDesk } from '../../application/desk/watch-desk.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { endpoint, id } from '../shared/index.ts';
import { ticketsTag as tag } from './ticket-input.ts';

const markOf = (facts: unknown): string =>
  hash('sha256', JSON.stringify(facts), 'base64url').slice(0, 12);

export const changeRoutes = [
  endpoint({
    id: 'getChanges',
    method: 'get',
    path: '/changes',
    tag,
    summary: 'See whether anything has changed',
    description:
      'Gives a mark for each part of the desk. Poll this, and read a part again when its mark differs from the last.',
    query: z.object({ ticket: id<TicketId>().optional().describe('A ticket to watch closely.') }),
    useCase: watchDesk,
    input: ({ query }) => query.ticket,
    errors: [],
    warnings: [],
    response: {
      schema: z
        .object({
          tickets: z.string().describe('For every list of tickets, and the summary.'),
          roster: z.string().nullable().describe('For the agents. Null unless you are one.'),
          ticket: z
            .string()
            .nullable()
            .describe('For that ticket, its comments and its files. Null unless you can see it.'),
        })
        .meta({
          id: 'Changes',
          example: { tickets: 'c2VlIHRoZSBk', roster: 'b2FyZCBhZ2Fp', ticket: null },
        }),
      present: ({ tickets, roster, ticket }) => ({
        tickets: markOf(tickets),
        roster: roster && markOf(roster.map(({ id, name, available }) => [id, name, available])),
        ticket: ticket && markOf(ticket),
      }),
    },
  }),
];
