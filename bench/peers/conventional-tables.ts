import {
  bigint,
  boolean,
  integer,
  json,
  pgTable,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';

const time = () => timestamp({ withTimezone: true });

export const tickets = pgTable('tickets', {
  id: uuid().primaryKey(),
  number: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
  title: text().notNull(),
  description: text().notNull(),
  priority: text().notNull(),
  status: text().notNull(),
  tags: json().$type<string[]>().notNull(),
  requesterId: text().notNull(),
  requesterName: text().notNull(),
  assigneeId: text(),
  assigneeName: text(),
  requesterWroteLast: boolean().notNull(),
  dueAt: time(),
  createdAt: time().notNull(),
  updatedAt: time().notNull(),
  resolvedAt: time(),
  version: integer().notNull(),
  titleKey: text().notNull(),
  tagKeys: text().array().notNull(),
  searchText: text().notNull(),
});

export const events = pgTable('ticket_events', {
  id: uuid().primaryKey(),
  ticketId: uuid().notNull(),
  internal: boolean().notNull(),
  type: text().notNull(),
  actorId: text().notNull(),
  actorName: text().notNull(),
  at: time().notNull(),
  changes: json().notNull(),
});
