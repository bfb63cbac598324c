import { z } from '@hono/zod-openapi';
import { commentLength, parseCommentBody } from '../../domain/desk/comment.ts';
import {
  descriptionLength,
  distinctTags,
  maxTags,
  parseDescription,
  parseTag,
  parseTitle,
  priorities,
  tagLength,
  titleLength,
} from '../../domain/desk/ticket-fields.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { parseUserId, userIdLength } from '../../domain/shared/index.ts';
import { checked, id, instant, listOf, oneOf, pagingFields } from '../shared/index.ts';

export const ticketsTag = {
  name: 'Tickets',
  description: 'Requesters see their own tickets. Agents see all.',
};

export const ticketParams = z.object({ id: id<TicketId>() });
export const logPaging = z.object(pagingFields(z.int().min(0)));

export const tagsField = listOf(checked(parseTag, tagLength), { min: 0, max: maxTags });
export const commentField = checked(parseCommentBody, commentLength);
export const userIdField = checked(parseUserId, userIdLength);
/** Names someone who is on the roster already, so spaces around it can only be a slip. */
export const agentIdField = checked((sent) => parseUserId(sent.trim()), userIdLength);

const fields = z.object({
  title: checked(parseTitle, titleLength),
  description: checked(parseDescription, descriptionLength).optional(),
  priority: oneOf(priorities).optional(),
  tags: tagsField.transform(distinctTags).optional(),
  dueAt: instant.nullable().optional(),
});

export const newTicketDto = fields.meta({
  id: 'NewTicket',
  example: {
    title: 'VPN drops every ten minutes',
    description: 'Only from home.',
    priority: 'high',
    tags: ['network'],
  },
});

export const ticketEditDto = fields
  .partial()
  .meta({ id: 'TicketEdit', example: { priority: 'critical', dueAt: null } });
