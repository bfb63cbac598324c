import type { OrderRepository } from '../../application/orders/ports.ts';
import type { Order } from '../../domain/orders/order.ts';
import { pageOf, type MemorySession } from '../shared/index.ts';
import { orderTable } from './tables.ts';

export function memoryOrders(session: MemorySession): OrderRepository {
  const table = session.table<Order>(orderTable, { keys: ({ tenantId }) => [tenantId] });
  return {
    save: async (order) => table.put(order.id, order),
    find: async (id) => table.get(id),
    lock: async (id) => table.get(id),
    list: async (tenantId, page) =>
      pageOf(table.under(tenantId), page, ({ id }) => id, 'descending'),
    async expire(before) {
      const isStale = ({ status, createdAt }: Order): boolean =>
        status === 'pending' && createdAt < before;
      for (const order of table.scan((all) => all.filter(isStale)))
        table.put(order.id, { ...order, status: 'expired' });
    },
  };
}
