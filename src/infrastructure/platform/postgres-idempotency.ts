import { and, eq, lte, ne, sql } from 'drizzle-orm';
import { ERASED, type IdempotencyRepository } from '../../application/platform/idempotency.ts';
import { mentions } from '../postgres/copies.ts';
import { param, paramsFor, prepared } from '../postgres/prepared.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { idempotencyKeys as keys } from './core-tables.ts';

export function postgresIdempotency({
  db,
  query,
  deferred,
}: PostgresSession): IdempotencyRepository {
  const isKey = and(eq(keys.callerId, param('callerId')), eq(keys.key, param('key')));
  const find = prepared(() => db.select().from(keys).where(isKey));
  const add = prepared(() => deferred.insert(keys).values(paramsFor(keys)));
  const remove = prepared(() => deferred.delete(keys).where(isKey));

  return {
    async tryLock({ callerId, key }) {
      const text = 'select pg_try_advisory_xact_lock(hashtextextended($1, 0)) as locked';
      const { rows } = await query({ name: 'lock_key', text }, [JSON.stringify([callerId, key])]);
      return rows[0]?.locked === true;
    },
    find: async (key) => (await find().execute({ ...key }))[0],
    async add(record) {
      await add().execute({ ...record });
    },
    async replaceAnswer({ callerId, key }, answer) {
      await deferred
        .update(keys)
        .set({ answer })
        .where(and(eq(keys.callerId, callerId), eq(keys.key, key)));
    },
    async remove(key) {
      await remove().execute({ ...key });
    },
    async eraseCopies(spellings) {
      const json = sql`to_json(${keys.callerId})::text || ${keys.answer}`;
      const isCopy = and(ne(keys.answer, ERASED.answer), mentions(json, spellings));
      return (await db.update(keys).set(ERASED).where(isCopy)).rowCount ?? 0;
    },
    async removeExpired(now, limit) {
      const batch = db
        .select({ callerId: keys.callerId, key: keys.key })
        .from(keys)
        .where(lte(keys.expiresAt, now))
        .limit(limit)
        .for('update', { skipLocked: true });
      const removed = await db.delete(keys).where(sql`(${keys.callerId}, ${keys.key}) in ${batch}`);
      return removed.rowCount ?? 0;
    },
  };
}
