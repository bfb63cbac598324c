import { z } from '@hono/zod-openapi';
import {
  addAttachment,
  getAttachment,
  listAttachments,
} from '../../application/desk/attachments.ts';
import {
  maxAttachmentBytes,
  type Attachment,
  type AttachmentId,
} from '../../domain/desk/attachment.ts';
import { attachmentNotFound, ticketClosed, ticketNotFound } from '../../domain/desk/errors.ts';
import { limitCapped, versionMismatch } from '../../domain/shared/index.ts';
import { endpoint, id, paged } from '../shared/index.ts';
import { personDto } from './ticket-dto.ts';
import { logPaging, ticketParams } from './ticket-input.ts';

const tag = {
  name: 'Attachments',
  description: 'The files of a ticket. Whoever sees the ticket sees them all.',
};

const attachmentDto = z
  .object({
    id: z.uuid(),
    name: z.string(),
    mediaType: z.string().describe('What the uploader said that it is.'),
    size: z.int().describe('In bytes.'),
    uploader: personDto,
    createdAt: z.iso.datetime(),
  })
  .meta({
    id: 'Attachment',
    example: {
      id: '019b4a6e-7c00-7000-8000-0000000000a1',
      name: 'screenshot.png',
      mediaType: 'image/png',
      size: 48_213,
      uploader: { id: 'demo-requester', name: 'Demo Requester' },
      createdAt: '2027-03-04T09:31:00.000Z',
    },
  });

const present = (attachment: Attachment): z.output<typeof attachmentDto> => ({
  id: attachment.id,
  name: attachment.name,
  mediaType: attachment.mediaType,
  size: attachment.size,
  uploader: attachment.uploader,
  createdAt: attachment.createdAt.toISOString(),
});

export const attachmentRoutes = [
  endpoint({
    id: 'addAttachment',
    method: 'post',
    path: '/tickets/{id}/attachments',
    tag,
    summary: 'Attach a file to a ticket',
    description: "Up to 10 MiB. `If-Match` means the ticket's version, which stays as it is.",
    params: ticketParams,
    upload: { maxBytes: maxAttachmentBytes },
    useCase: addAttachment,
    input: ({ params, file }) => ({ id: params.id, file }),
    errors: [ticketNotFound, ticketClosed, versionMismatch],
    warnings: [],
    response: {
      schema: attachmentDto,
      present,
      location: (attachment) => ['tickets', attachment.ticketId, 'attachments', attachment.id],
    },
  }),
  endpoint({
    id: 'listAttachments',
    method: 'get',
    path: '/tickets/{id}/attachments',
    tag,
    summary: "List a ticket's files",
    description: 'Oldest first.',
    params: ticketParams,
    query: logPaging,
    useCase: listAttachments,
    input: ({ params, query }) => ({ id: params.id, ...query }),
    errors: [ticketNotFound],
    warnings: [limitCapped],
    response: paged(attachmentDto, present),
  }),
  endpoint({
    id: 'getAttachment',
    method: 'get',
    path: '/tickets/{id}/attachments/{attachmentId}',
    tag,
    summary: 'Download a file',
    description: 'A browser saves it, and never shows it as a page.',
    params: ticketParams.extend({ attachmentId: id<AttachmentId>() }),
    useCase: getAttachment,
    input: ({ params }) => params,
    errors: [ticketNotFound, attachmentNotFound],
    warnings: [],
    response: { download: ({ name, mediaType, bytes }) => ({ name, mediaType, content: bytes }) },
  }),
];
