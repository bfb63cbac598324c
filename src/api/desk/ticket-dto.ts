import { z } from '@hono/zod-openapi';
import { snapshotOf } from '../../application/desk/ticket-snapshot.ts';
import { priorities } from '../../domain/desk/ticket-fields.ts';
import { statuses, type Ticket } from '../../domain/desk/ticket.ts';
import { actionsFor, commands, moveOf, type Action } from '../../domain/desk/workflow.ts';
import type { View } from '../shared/index.ts';

export const personDto = z.object({ id: z.string(), name: z.string() }).meta({ id: 'Person' });

const actionDto = z
  .object({
    name: z.enum([...commands, 'edit', 'assign', 'comment']),
    method: z.enum(['POST', 'PATCH']),
    href: z.string(),
    to: z.enum(statuses).optional().describe('The status that a command leads to.'),
    needsNote: z.literal(true).optional(),
  })
  .meta({ id: 'Action' });

const id = '019b4a6e-7c00-7000-8000-000000000042';

export const ticketDto = z
  .object({
    id: z.uuid(),
    number: z.int().describe('Unique and rising, with gaps.'),
    title: z.string(),
    description: z.string(),
    priority: z.enum(priorities).meta({ id: 'TicketPriority' }),
    status: z.enum(statuses).meta({ id: 'TicketStatus' }),
    tags: z.array(z.string()),
    requester: personDto,
    assignee: z.union([personDto, z.null()]),
    dueAt: z.iso.datetime().nullable(),
    overdue: z.boolean().describe('Unresolved, and past its due date.'),
    awaitingReply: z
      .boolean()
      .describe("Not closed, and the requester's latest public comment or file has no answer."),
    createdAt: z.iso.datetime(),
    updatedAt: z.iso.datetime().describe('The latest change, public comment or file.'),
    resolvedAt: z.iso.datetime().nullable(),
    version: z.int().describe('Rises with each change. A comment or a file is no change.'),
    actions: z.array(actionDto).describe('What this caller may do now.'),
  })
  .meta({
    id: 'Ticket',
    example: {
      id,
      number: 42,
      title: 'VPN drops every ten minutes',
      description: 'Only from home.',
      priority: 'high',
      status: 'open',
      tags: ['network'],
      requester: { id: 'demo-requester', name: 'Demo Requester' },
      assignee: null,
      dueAt: null,
      overdue: false,
      awaitingReply: false,
      createdAt: '2027-03-04T09:30:00.000Z',
      updatedAt: '2027-03-04T09:30:00.000Z',
      resolvedAt: null,
      version: 1,
      actions: [
        { name: 'start', method: 'POST', href: `/api/v1/tickets/${id}/start`, to: 'in_progress' },
      ],
    },
  });

function presentAction(name: Action, ticketPath: string): z.output<typeof actionDto> {
  if (name === 'edit') return { name, method: 'PATCH', href: ticketPath };
  if (name === 'assign') return { name, method: 'POST', href: `${ticketPath}/assign` };
  if (name === 'comment') return { name, method: 'POST', href: `${ticketPath}/comments` };
  const { to, needsNote } = moveOf(name);
  return { name, method: 'POST', href: `${ticketPath}/${name}`, to, needsNote };
}

export function presentTicket(
  ticket: Ticket,
  { actor, now, root }: View,
): z.output<typeof ticketDto> {
  const path = `${root}/tickets/${ticket.id}`;
  return Object.assign(snapshotOf(ticket, now), {
    actions: actionsFor(ticket, actor).map((name) => presentAction(name, path)),
  });
}

export const ticketResponse = {
  schema: ticketDto,
  present: presentTicket,
  version: (ticket: Ticket): number => ticket.version,
};
