import { sql } from 'drizzle-orm';
import { check, pgEnum, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Checked } from '../../domain/shared/index.ts';
import { instant } from '../shared/index.ts';

// A service without notices still has this table, so this file imports nothing of the feature.

export const noticeKind = pgEnum('notice_kind', ['maintenance', 'retirement']);

export const notices = pgTable(
  'notices',
  {
    id: uuid('id').$type<Checked<'NoticeId'>>().primaryKey(),
    kind: noticeKind('kind').notNull(),
    detail: text('detail').notNull(),
    startsAt: instant('starts_at').notNull(),
    endsAt: instant('ends_at'),
    portal: text('portal'),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [check('notices_end_after_start', sql`${table.endsAt} > ${table.startsAt}`)],
);
