import { sql, type SQL } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  customType,
  index,
  integer,
  json,
  pgEnum,
  pgTable,
  text,
  uuid,
  type PgColumn,
} from 'drizzle-orm/pg-core';
import { SEPARATOR } from '../../application/desk/text-search.ts';
import type { AttachmentId } from '../../domain/desk/attachment.ts';
import { commentLength, type CommentBody, type CommentId } from '../../domain/desk/comment.ts';
import { eventTypes, type Change, type TicketEvent } from '../../domain/desk/history.ts';
import type { MailAddress } from '../../domain/desk/mail-address.ts';
import {
  descriptionLength,
  maxTags,
  priorities,
  titleLength,
  type Description,
  type Tag,
  type Title,
} from '../../domain/desk/ticket-fields.ts';
import { statuses, unresolvedStatuses, type TicketId } from '../../domain/desk/ticket.ts';
import type { Length, UserId } from '../../domain/shared/index.ts';
import { instant, plainText } from '../shared/index.ts';

const lengthWithin = (column: PgColumn, { min, max }: Length): SQL =>
  sql`char_length(${column}) between ${sql.raw(`${min} and ${max}`)}`;

// Postgres uses a partial or an expression index only when a query repeats its words.
export const unresolved = sql.raw(`status in ('${unresolvedStatuses.join(`', '`)}')`);
export const dueOrNever = sql`coalesce(due_at, 'infinity')`;
export const awaitingReply = sql`(requester_wrote_last and status <> 'closed')`;
/** The third part of the search text, which is left out where it is the title's key. */
export const looseTitleKey = sql.raw(
  `coalesce(nullif(split_part(search_text, '${SEPARATOR}', 3), ''), title_key)`,
);

const live = sql`status <> 'closed'`;
const closed = sql`status = 'closed'`;

export const ticketStatus = pgEnum('ticket_status', statuses);
export const ticketPriority = pgEnum('ticket_priority', priorities);
export const ticketEventType = pgEnum('ticket_event_type', eventTypes);

export const agents = pgTable('agents', {
  id: plainText('id').$type<UserId>().primaryKey(),
  name: text('name').notNull(),
  available: boolean('available').notNull(),
});

export const tickets = pgTable(
  'tickets',
  {
    id: uuid('id').$type<TicketId>().primaryKey(),
    number: bigint('number', { mode: 'number' }).generatedAlwaysAsIdentity().unique(),
    title: text('title').$type<Title>().notNull(),
    description: text('description').$type<Description>().notNull(),
    priority: ticketPriority('priority').notNull(),
    status: ticketStatus('status').notNull(),
    tags: json('tags').$type<readonly Tag[]>().notNull(),
    requesterId: plainText('requester_id').$type<UserId>().notNull(),
    requesterName: text('requester_name').notNull(),
    requesterEmail: text('requester_email').$type<MailAddress>(),
    requesterWroteLast: boolean('requester_wrote_last').notNull().default(false),
    // No foreign key: a resolved ticket keeps an assignee who has left the roster.
    assigneeId: plainText('assignee_id').$type<UserId>(),
    assigneeName: text('assignee_name'),
    dueAt: instant('due_at'),
    createdAt: instant('created_at').notNull(),
    updatedAt: instant('updated_at').notNull(),
    resolvedAt: instant('resolved_at'),
    version: integer('version').notNull(),
    // The forms in which text is compared. The service computes them, so no locale has a say.
    titleKey: plainText('title_key').notNull(),
    tagKeys: text('tag_keys').array().notNull(),
    searchText: plainText('search_text').notNull(),
  },
  (table) => [
    check('tickets_title_length', lengthWithin(table.title, titleLength)),
    check('tickets_description_length', lengthWithin(table.description, descriptionLength)),
    check('tickets_tag_count', sql`cardinality(${table.tagKeys}) <= ${sql.raw(String(maxTags))}`),
    check(
      'tickets_whole_assignee',
      sql`(${table.assigneeId} is null) = (${table.assigneeName} is null)`,
    ),
    check('tickets_version_from_one', sql`${table.version} >= 1`),
    index('tickets_by_created').on(table.createdAt, table.number),
    index('tickets_by_updated').on(table.updatedAt, table.number),
    index('tickets_by_due').on(dueOrNever, table.number),
    index('tickets_by_priority').on(table.priority, table.number),
    index('tickets_by_title').on(table.titleKey, table.number),
    // Closed tickets are the old ones. Postgres assumes that they are spread evenly, and without
    // these it walks past all of one kind to find a page of the other.
    index('tickets_live_by_created').on(table.createdAt, table.number, dueOrNever).where(live),
    index('tickets_live_by_updated').on(table.updatedAt, table.number).where(live),
    index('tickets_live_by_due')
      .on(dueOrNever, table.number, table.status, table.dueAt)
      .where(live),
    index('tickets_live_by_priority').on(table.priority, table.number).where(live),
    index('tickets_closed_by_created').on(table.createdAt, table.number).where(closed),
    index('tickets_closed_by_updated').on(table.updatedAt, table.number).where(closed),
    index('tickets_by_requester').on(table.requesterId, table.createdAt, table.number),
    index('tickets_by_assignee').on(table.assigneeId, table.createdAt, table.number),
    index('tickets_unresolved_by_loose_title')
      .on(looseTitleKey, table.id)
      .where(unresolved)
      .concurrently(),
    index('tickets_awaiting_reply')
      .on(table.updatedAt, table.number)
      .where(awaitingReply)
      .concurrently(),
    index('tickets_by_resolved')
      .on(table.resolvedAt)
      .where(sql`${table.resolvedAt} is not null`),
    index('tickets_by_tag').using('gin', table.tagKeys),
    index('tickets_by_text').using('gin', table.searchText.op('gin_trgm_ops')),
  ],
);

/**
 * Kept exact by triggers, in the transaction of each write: see the migration "count_tickets".
 * A total is spread over several rows, so that writers never wait for each other.
 */
export const ticketCounts = pgTable('ticket_counts', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  status: ticketStatus('status').notNull(),
  unassigned: boolean('unassigned').notNull(),
  count: bigint('count', { mode: 'number' }).notNull(),
});

const logColumns = () => ({
  ticketId: uuid('ticket_id')
    .$type<TicketId>()
    .notNull()
    .references(() => tickets.id),
  position: bigint('position', { mode: 'number' }).generatedAlwaysAsIdentity(),
});

export const comments = pgTable(
  'ticket_comments',
  {
    id: uuid('id').$type<CommentId>().primaryKey(),
    ...logColumns(),
    internal: boolean('internal').notNull(),
    authorId: text('author_id').$type<UserId>().notNull(),
    authorName: text('author_name').notNull(),
    byAgent: boolean('by_agent').notNull(),
    body: text('body').$type<CommentBody>().notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [
    check('ticket_comments_body_length', lengthWithin(table.body, commentLength)),
    index('ticket_comments_in_order').on(table.ticketId, table.position),
  ],
);

export const events = pgTable(
  'ticket_events',
  {
    id: uuid('id').$type<TicketEvent['id']>().primaryKey(),
    ...logColumns(),
    internal: boolean('internal').notNull(),
    type: ticketEventType('type').notNull(),
    actorId: text('actor_id').$type<UserId>().notNull(),
    actorName: text('actor_name').notNull(),
    at: instant('at').notNull(),
    changes: json('changes').$type<readonly Change[]>().notNull(),
    commentId: uuid('comment_id')
      .$type<CommentId>()
      .references(() => comments.id),
  },
  (table) => [index('ticket_events_in_order').on(table.ticketId, table.position)],
);

const bytea = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });

export const attachments = pgTable(
  'ticket_attachments',
  {
    id: uuid('id').$type<AttachmentId>().primaryKey(),
    ...logColumns(),
    name: text('name').notNull(),
    mediaType: text('media_type').notNull(),
    size: integer('size').notNull(),
    uploaderId: text('uploader_id').$type<UserId>().notNull(),
    uploaderName: text('uploader_name').notNull(),
    createdAt: instant('created_at').notNull(),
    bytes: bytea('bytes').notNull(),
  },
  (table) => [index('ticket_attachments_in_order').on(table.ticketId, table.position)],
);
