import { eq } from 'drizzle-orm';
import type { FailedDeliveryRepository } from '../../application/webhooks/ports.ts';
import { idOf, type DeliveryId } from '../../domain/webhooks/delivery.ts';
import { postgresFailures, type PostgresSession } from '../shared/index.ts';
import { failedDeliveries, failingReceivers as failing } from './tables.ts';

export function postgresFailedDeliveries(session: PostgresSession): FailedDeliveryRepository {
  const { db } = session;
  const failures = postgresFailures(session, failedDeliveries, idOf);
  return {
    ...failures,
    async save(failed) {
      const { id: deliveryId, receiver } = failed.delivery;
      await failures.save(failed);
      await db
        .insert(failing)
        .values({ id: receiver.id, deliveryId })
        .onConflictDoUpdate({ target: failing.id, set: { deliveryId } });
    },
    async settle({ id, receiver }) {
      await failures.take(id);
      await db.delete(failing).where(eq(failing.id, receiver.id));
    },
    async failing({ id }) {
      const [latest] = await db.select().from(failing).where(eq(failing.id, id));
      return latest && failures.find(latest.deliveryId as DeliveryId);
    },
  };
}
