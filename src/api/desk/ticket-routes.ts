import { z } from '@hono/zod-openapi';
import { assignTicket } from '../../application/desk/assign-ticket.ts';
import { createTicket } from '../../application/desk/create-ticket.ts';
import { createTickets } from '../../application/desk/create-tickets.ts';
import { editTicket } from '../../application/desk/edit-ticket.ts';
import { getTicket } from '../../application/desk/get-ticket.ts';
import { ticketClosed, ticketNotFound } from '../../domain/desk/errors.ts';
import {
  agentUnavailable,
  bulkItemRejected,
  dueDateInPast,
  possibleDuplicate,
} from '../../domain/desk/warnings.ts';
import { forbidden, invalidInput, noChange, versionMismatch } from '../../domain/shared/index.ts';
import { attempt, endpoint, listOf } from '../shared/index.ts';
import { presentTicket, ticketDto, ticketResponse } from './ticket-dto.ts';
import {
  agentIdField,
  newTicketDto,
  ticketEditDto,
  ticketParams,
  ticketsTag as tag,
} from './ticket-input.ts';

export const ticketRoutes = [
  endpoint({
    id: 'createTicket',
    method: 'post',
    path: '/tickets',
    tag,
    summary: 'Open a ticket',
    description: 'The caller becomes its requester. The priority is medium unless given.',
    body: newTicketDto,
    useCase: createTicket,
    input: ({ body }) => body,
    errors: [],
    warnings: [possibleDuplicate, dueDateInPast],
    response: { ...ticketResponse, location: (ticket) => ['tickets', ticket.id] },
  }),
  endpoint({
    id: 'createTickets',
    method: 'post',
    path: '/tickets/bulk',
    tag,
    summary: 'Open up to 100 tickets',
    description:
      'Each bad item becomes a warning, and the rest are created. With strict handling it is all or nothing. ' +
      'The limit of 1 MiB holds here too, and 100 items of the greatest length are over it: send those in several requests.',
    body: z.object({ items: listOf(attempt(newTicketDto), { min: 1, max: 100 }) }).meta({
      id: 'NewTickets',
      example: { items: [{ title: 'Order a keyboard' }, { title: 'Order a mouse' }] },
    }),
    useCase: createTickets,
    input: ({ body }) => body.items,
    errors: [invalidInput],
    warnings: [bulkItemRejected, possibleDuplicate, dueDateInPast],
    response: {
      schema: z
        .object({ items: z.array(ticketDto) })
        .meta({ id: 'CreatedTickets', example: { items: [ticketDto.meta()?.example] } }),
      present: (tickets, view) => ({ items: tickets.map((ticket) => presentTicket(ticket, view)) }),
    },
  }),
  endpoint({
    id: 'getTicket',
    method: 'get',
    path: '/tickets/{id}',
    tag,
    summary: 'Read a ticket',
    description: 'Its `actions` say what you may do with it now.',
    params: ticketParams,
    useCase: getTicket,
    input: ({ params }) => params.id,
    errors: [ticketNotFound],
    warnings: [],
    response: ticketResponse,
  }),
  endpoint({
    id: 'editTicket',
    method: 'patch',
    path: '/tickets/{id}',
    tag,
    summary: 'Edit a ticket',
    description:
      'An absent field stays, and null clears `dueAt`. A requester may change only the title and the description.',
    params: ticketParams,
    body: ticketEditDto,
    useCase: editTicket,
    input: ({ params, body }) => ({ id: params.id, edit: body }),
    errors: [ticketNotFound, forbidden, ticketClosed, versionMismatch],
    warnings: [possibleDuplicate, dueDateInPast, noChange],
    response: ticketResponse,
  }),
  endpoint({
    id: 'assignTicket',
    method: 'post',
    path: '/tickets/{id}/assign',
    tag,
    summary: 'Assign a ticket',
    description: 'To someone on the roster, or with null to nobody. For agents.',
    params: ticketParams,
    body: z
      .object({ agentId: agentIdField.nullable() })
      .meta({ id: 'Assignment', example: { agentId: 'demo-agent' } }),
    useCase: assignTicket,
    input: ({ params, body }) => ({ id: params.id, agentId: body.agentId }),
    errors: [ticketNotFound, forbidden, ticketClosed, versionMismatch, invalidInput],
    warnings: [agentUnavailable, noChange],
    response: ticketResponse,
  }),
];
