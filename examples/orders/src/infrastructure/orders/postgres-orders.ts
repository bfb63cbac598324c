import { and, desc, eq, lt } from 'drizzle-orm';
import type { OrderRepository } from '../../application/orders/ports.ts';
import { toPage } from '../../application/shared/index.ts';
import type { PostgresSession } from '../shared/index.ts';
import { orderTable as table } from './tables.ts';

export function postgresOrders({ db }: PostgresSession): OrderRepository {
  const select = () => db.select().from(table);
  return {
    async save(order) {
      await db.insert(table).values(order).onConflictDoUpdate({ target: table.id, set: order });
    },
    find: async (id) => (await select().where(eq(table.id, id)))[0],
    lock: async (id) => (await select().where(eq(table.id, id)).for('update'))[0],
    async list(tenantId, { limit, after }) {
      const following = select().where(
        and(eq(table.tenantId, tenantId), after && lt(table.id, after)),
      );
      return toPage(
        await following.orderBy(desc(table.id)).limit(limit + 1),
        limit,
        ({ id }) => id,
      );
    },
    async expire(before) {
      const isStale = and(eq(table.status, 'pending'), lt(table.createdAt, before));
      await db.update(table).set({ status: 'expired' }).where(isStale);
    },
  };
}
