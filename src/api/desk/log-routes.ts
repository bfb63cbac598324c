import { z } from '@hono/zod-openapi';
import { addComment } from '../../application/desk/add-comment.ts';
import { getComment } from '../../application/desk/get-comment.ts';
import { listComments, listHistory } from '../../application/desk/list-ticket-log.ts';
import type { CommentId } from '../../domain/desk/comment.ts';
import { commentNotFound, ticketNotFound } from '../../domain/desk/errors.ts';
import { commentOnClosed } from '../../domain/desk/warnings.ts';
import { forbidden, limitCapped, versionMismatch } from '../../domain/shared/index.ts';
import { endpoint, id, paged } from '../shared/index.ts';
import { commentDto, eventDto, presentComment, presentEvent } from './log-dto.ts';
import { commentField, logPaging, ticketParams } from './ticket-input.ts';

const tag = {
  name: 'Comments and history',
  description: 'What was said and done on a ticket. Requesters never see internal notes.',
};

export const logRoutes = [
  endpoint({
    id: 'addComment',
    method: 'post',
    path: '/tickets/{id}/comments',
    tag,
    summary: 'Comment on a ticket',
    description:
      "Only an agent may write an internal note. `If-Match` means the ticket's version, which stays as it is.",
    params: ticketParams,
    body: z
      .object({ body: commentField, internal: z.boolean().default(false) })
      .meta({ id: 'NewComment', example: { body: 'Which client version do you run?' } }),
    useCase: addComment,
    input: ({ params, body }) => ({ id: params.id, ...body }),
    errors: [ticketNotFound, forbidden, versionMismatch],
    warnings: [commentOnClosed],
    response: {
      schema: commentDto,
      present: presentComment,
      location: (comment) => ['tickets', comment.ticketId, 'comments', comment.id],
    },
  }),
  endpoint({
    id: 'listComments',
    method: 'get',
    path: '/tickets/{id}/comments',
    tag,
    summary: "List a ticket's comments",
    description: 'Oldest first.',
    params: ticketParams,
    query: logPaging,
    useCase: listComments,
    input: ({ params, query }) => ({ id: params.id, ...query }),
    errors: [ticketNotFound],
    warnings: [limitCapped],
    response: paged(commentDto, presentComment),
  }),
  endpoint({
    id: 'getComment',
    method: 'get',
    path: '/tickets/{id}/comments/{commentId}',
    tag,
    summary: 'Read a comment',
    description: 'To a requester, an internal note does not exist.',
    params: ticketParams.extend({ commentId: id<CommentId>() }),
    useCase: getComment,
    input: ({ params }) => params,
    errors: [ticketNotFound, commentNotFound],
    warnings: [],
    response: { schema: commentDto, present: presentComment },
  }),
  endpoint({
    id: 'listTicketEvents',
    method: 'get',
    path: '/tickets/{id}/events',
    tag,
    summary: "List a ticket's history",
    description: 'Who changed what, with the old and the new value. Oldest first.',
    params: ticketParams,
    query: logPaging,
    useCase: listHistory,
    input: ({ params, query }) => ({ id: params.id, ...query }),
    errors: [ticketNotFound],
    warnings: [limitCapped],
    response: paged(eventDto, presentEvent),
  }),
];
