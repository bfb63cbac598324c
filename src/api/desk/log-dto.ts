import { z } from '@hono/zod-openapi';
import type { Comment } from '../../domain/desk/comment.ts';
import { eventTypes, trackedFields, type TicketEvent } from '../../domain/desk/history.ts';
import { toPerson } from '../../domain/shared/index.ts';
import { personDto } from './ticket-dto.ts';

const agent = { id: 'demo-agent', name: 'Demo Agent' };
const time = '2027-03-04T09:45:00.000Z';

export const commentDto = z
  .object({
    id: z.uuid(),
    author: personDto,
    body: z.string(),
    internal: z.boolean().describe('Only agents see an internal note.'),
    createdAt: z.iso.datetime(),
  })
  .meta({
    id: 'Comment',
    example: {
      id: '019b4a6e-7c00-7000-8000-0000000000c1',
      author: agent,
      body: 'Which client version do you run?',
      internal: false,
      createdAt: time,
    },
  });

export function presentComment({
  id,
  author,
  body,
  internal,
  createdAt,
}: Comment): z.output<typeof commentDto> {
  return { id, author: toPerson(author), body, internal, createdAt: createdAt.toISOString() };
}

const value = z.union([z.string(), z.array(z.string()).readonly(), personDto, z.null()]);

export const eventDto = z
  .object({
    id: z.uuid(),
    type: z.enum(eventTypes),
    actor: personDto,
    at: z.iso.datetime(),
    changes: z.array(z.object({ field: z.enum(trackedFields), from: value, to: value })),
    commentId: z.uuid().nullable(),
    internal: z.boolean(),
  })
  .meta({
    id: 'TicketEvent',
    example: {
      id: '019b4a6e-7c00-7000-8000-0000000000e1',
      type: 'ticket.status_changed',
      actor: agent,
      at: time,
      changes: [{ field: 'status', from: 'open', to: 'in_progress' }],
      commentId: null,
      internal: false,
    },
  });

export function presentEvent({
  id,
  type,
  actor,
  at,
  changes,
  commentId,
  internal,
}: TicketEvent): z.output<typeof eventDto> {
  return {
    id,
    type,
    actor: toPerson(actor),
    at: at.toISOString(),
    changes: changes.map(({ field, from, to }) => ({ field, from, to })),
    commentId,
    internal,
  };
}
