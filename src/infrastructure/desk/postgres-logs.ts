import { and, eq, gt, not, or, sql, type SQL } from 'drizzle-orm';
import type { CommentRepository, TicketLog } from '../../application/desk/ports.ts';
import { toPage, type Page } from '../../application/shared/index.ts';
import type { Comment } from '../../domain/desk/comment.ts';
import type { TicketEvent } from '../../domain/desk/history.ts';
import { param, paramsFor, prepared, type PostgresSession } from '../shared/index.ts';
import { comments, events } from './tables.ts';

const onPage = (log: typeof comments | typeof events): SQL | undefined =>
  and(
    eq(log.ticketId, param('ticketId')),
    gt(log.position, param('after')),
    or(not(log.internal), sql`${param('withInternal')}`),
  );

function cut<Row extends { position: number }, Entry>(
  rows: Row[],
  limit: number,
  toEntry: (row: Row) => Entry,
): Page<Entry, number> {
  const page = toPage(rows, limit, ({ position }) => position);
  return { ...page, items: page.items.map(toEntry) };
}

function toComment({
  position: _,
  authorId,
  authorName,
  ...row
}: typeof comments.$inferSelect): Comment {
  return { ...row, author: { id: authorId, name: authorName } };
}

function toEvent({
  position: _,
  actorId,
  actorName,
  ...row
}: typeof events.$inferSelect): TicketEvent {
  return { ...row, actor: { id: actorId, name: actorName } };
}

export function postgresComments({ db, deferred }: PostgresSession): CommentRepository {
  const insert = prepared(() => deferred.insert(comments).values(paramsFor(comments)));
  const list = prepared(() =>
    db
      .select()
      .from(comments)
      .where(onPage(comments))
      .orderBy(comments.position)
      .limit(param('rows')),
  );
  const isReply = and(
    eq(comments.ticketId, param('ticketId')),
    sql`${comments.byAgent}`,
    not(comments.internal),
  );
  const reply = prepared(() =>
    db.select({ id: comments.id }).from(comments).where(isReply).limit(1),
  );

  return {
    async add({ author, ...comment }) {
      await insert().execute({ ...comment, authorId: author.id, authorName: author.name });
    },
    list: async (ticketId, withInternal, { limit, after = 0 }) =>
      cut(
        await list().execute({ ticketId, withInternal, after, rows: limit + 1 }),
        limit,
        toComment,
      ),
    find: async (id) =>
      (await db.select().from(comments).where(eq(comments.id, id))).map(toComment)[0],
    count: (ticketId, withInternal) =>
      db.$count(
        comments,
        and(eq(comments.ticketId, ticketId), withInternal ? undefined : not(comments.internal)),
      ),
    hasReply: async (ticketId) => (await reply().execute({ ticketId })).length > 0,
  };
}

export function postgresHistory({ db, deferred }: PostgresSession): TicketLog<TicketEvent> {
  const insert = prepared(() => deferred.insert(events).values(paramsFor(events)));
  const list = prepared(() =>
    db.select().from(events).where(onPage(events)).orderBy(events.position).limit(param('rows')),
  );

  return {
    async add({ actor, ...event }) {
      await insert().execute({ ...event, actorId: actor.id, actorName: actor.name });
    },
    list: async (ticketId, withInternal, { limit, after = 0 }) =>
      cut(await list().execute({ ticketId, withInternal, after, rows: limit + 1 }), limit, toEvent),
  };
}
