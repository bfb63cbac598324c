import { z } from '@hono/zod-openapi';
import {
  closeTicket,
  dismissTicket,
  reopenTicket,
  resolveTicket,
  startTicket,
  waitTicket,
  type MoveInput,
} from '../../application/desk/move-ticket.ts';
import { setTicketStatus } from '../../application/desk/set-ticket-status.ts';
import { invalidTransition, ticketNotFound } from '../../domain/desk/errors.ts';
import { statuses } from '../../domain/desk/ticket.ts';
import { resolvedWithoutReply, startedUnassigned } from '../../domain/desk/warnings.ts';
import { moveOf, type Command } from '../../domain/desk/workflow.ts';
import { forbidden, noChange, versionMismatch } from '../../domain/shared/index.ts';
import { endpoint, oneOf } from '../shared/index.ts';
import { ticketResponse } from './ticket-dto.ts';
import { commentField, ticketParams } from './ticket-input.ts';

const tag = {
  name: 'Workflow',
  description: 'The commands that move a ticket from one status to another.',
};

const optionalNote = z
  .object({ note: commentField.optional() })
  .optional()
  .meta({ example: { note: 'We are on it.' } });

/** What the six commands share. Each still names its own errors and warnings. */
const command = (name: Command) =>
  ({
    id: `${name}Ticket`,
    method: 'post',
    path: `/tickets/{id}/${name}`,
    tag,
    description: `Moves it from ${moveOf(name).from.join(' or ')} to ${moveOf(name).to}. A note is kept as a public comment.`,
    params: ticketParams,
    body: optionalNote,
    input: ({
      params,
      body,
    }: {
      params: Pick<MoveInput, 'id'>;
      body?: Pick<MoveInput, 'note'>;
    }): MoveInput => ({ id: params.id, note: body?.note }),
    response: ticketResponse,
  }) as const;

const moveErrors = [ticketNotFound, invalidTransition, versionMismatch];

export const commandRoutes = [
  endpoint({
    ...command('start'),
    summary: 'Start work on a ticket',
    useCase: startTicket,
    errors: [...moveErrors, forbidden],
    warnings: [startedUnassigned],
  }),
  endpoint({
    ...command('wait'),
    summary: 'Put a ticket on hold',
    useCase: waitTicket,
    errors: [...moveErrors, forbidden],
    warnings: [],
  }),
  endpoint({
    ...command('resolve'),
    summary: 'Resolve a ticket',
    useCase: resolveTicket,
    errors: [...moveErrors, forbidden],
    warnings: [resolvedWithoutReply],
  }),
  endpoint({
    ...command('reopen'),
    summary: 'Reopen a resolved ticket',
    useCase: reopenTicket,
    errors: moveErrors,
    warnings: [],
  }),
  endpoint({
    ...command('close'),
    summary: 'Close a resolved ticket',
    useCase: closeTicket,
    errors: moveErrors,
    warnings: [],
  }),
  endpoint({
    ...command('dismiss'),
    summary: 'Close a ticket without working on it',
    body: z
      .object({ note: commentField })
      .meta({ example: { note: 'Facilities look after this, and have been told.' } }),
    useCase: dismissTicket,
    input: ({ params, body }) => ({ id: params.id, note: body.note }),
    errors: [...moveErrors, forbidden],
    warnings: [],
  }),
  endpoint({
    id: 'setTicketStatus',
    method: 'put',
    path: '/tickets/{id}/status',
    tag,
    summary: "Set a ticket's status",
    description:
      'Runs the command that leads to the status. It cannot dismiss, which needs a note.',
    deprecated: {
      since: new Date('2026-12-01T00:00:00Z'),
      advice:
        'Use the commands: POST /api/v1/tickets/{id}/start, wait, resolve, reopen, close or dismiss.',
    },
    params: ticketParams,
    body: z.object({ status: oneOf(statuses) }).meta({ example: { status: 'in_progress' } }),
    useCase: setTicketStatus,
    input: ({ params, body }) => ({ id: params.id, status: body.status }),
    errors: [...moveErrors, forbidden],
    warnings: [startedUnassigned, resolvedWithoutReply, noChange],
    response: ticketResponse,
  }),
];
