import { requireChangeable, requireVisible } from '../../domain/desk/access.ts';
import {
  afterAttachment,
  type Attachment,
  type AttachmentId,
} from '../../domain/desk/attachment.ts';
import { attachmentNotFound } from '../../domain/desk/errors.ts';
import type { TicketId } from '../../domain/desk/ticket.ts';
import { toPerson, type UploadedFile } from '../../domain/shared/index.ts';
import { requestPage, useCase, type Paging } from '../shared/index.ts';
import type { DeskContext } from './ports.ts';
import { lockTicket } from './shared-steps.ts';

export const addAttachment = useCase(async function* (
  { id, file }: { id: TicketId; file: UploadedFile },
  context: DeskContext,
) {
  const ticket = yield* lockTicket(id, context);
  yield* requireChangeable(ticket);
  const attachment: Attachment = {
    id: context.newId(),
    ticketId: ticket.id,
    name: file.name,
    mediaType: file.mediaType,
    size: file.bytes.length,
    uploader: toPerson(context.actor),
    createdAt: context.now(),
  };
  await context.store.attachments.add(attachment, file.bytes);
  await context.store.tickets.save(afterAttachment(ticket, attachment));
  return attachment;
});

export const listAttachments = useCase(async function* (
  input: Paging<number> & { id: TicketId },
  { store, actor }: DeskContext,
) {
  const ticket = yield* requireVisible(await store.tickets.find(input.id), actor);
  return store.attachments.list(ticket.id, yield* requestPage(input));
});

export const getAttachment = useCase(async function* (
  { id, attachmentId }: { id: TicketId; attachmentId: AttachmentId },
  { store, actor }: DeskContext,
) {
  const ticket = yield* requireVisible(await store.tickets.find(id), actor);
  return (await store.attachments.read(ticket.id, attachmentId)) ?? attachmentNotFound();
});
