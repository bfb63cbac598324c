import { and, desc, eq, lt, sql } from 'drizzle-orm';
import { toPage } from '../../application/shared/page.ts';
import type { FailedDeliveryRepository } from '../../application/webhooks/ports.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { failedDeliveries as table } from './tables.ts';

const { delivery, refusal, failedAt, retryAt } = table;
const columns = { delivery, refusal, failedAt, retryAt };

export function postgresFailedDeliveries({ db }: PostgresSession): FailedDeliveryRepository {
  const isFailing = (receiverId: string) =>
    and(eq(table.receiverId, receiverId), sql`${table.stillFailing}`);

  return {
    async save(failed) {
      const { id, receiver } = failed.delivery;
      const row = { ...failed, id, receiverId: receiver.id, stillFailing: true };
      await db.insert(table).values(row).onConflictDoUpdate({ target: table.id, set: row });
    },
    find: async (id) => (await db.select(columns).from(table).where(eq(table.id, id)))[0],
    async settle({ id, receiver }) {
      await db.delete(table).where(eq(table.id, id));
      // Rows that others hold are theirs to settle. Waiting for them would end in a deadlock.
      const free = db
        .select({ id: table.id })
        .from(table)
        .where(isFailing(receiver.id))
        .for('update', { skipLocked: true });
      await db
        .update(table)
        .set({ stillFailing: false })
        .where(sql`${table.id} in ${free}`);
    },
    async list({ limit, after }) {
      const rows = await db
        .select(columns)
        .from(table)
        .where(after && lt(table.id, after))
        .orderBy(desc(table.id))
        .limit(limit + 1);
      return toPage(rows, limit, (row) => row.delivery.id);
    },
    async failing({ id }) {
      const [latest] = await db
        .select(columns)
        .from(table)
        .where(isFailing(id))
        .orderBy(desc(failedAt))
        .limit(1);
      return latest;
    },
    async removeOlderThan(moment) {
      await db.delete(table).where(lt(failedAt, moment));
    },
  };
}
