import type { FailedDeliveryRepository } from '../../application/webhooks/ports.ts';
import { idOf, type DeliveryId } from '../../domain/webhooks/delivery.ts';
import { memoryFailures, type MemorySession } from '../shared/index.ts';
import { failedDeliveries, failingReceivers } from './tables.ts';

export function memoryFailedDeliveries(session: MemorySession): FailedDeliveryRepository {
  const failures = memoryFailures(session, failedDeliveries, idOf);
  const latestByReceiver = session.table<{ deliveryId: DeliveryId }>(failingReceivers);
  return {
    ...failures,
    async save(failed) {
      await failures.save(failed);
      latestByReceiver.put(failed.delivery.receiver.id, { deliveryId: failed.delivery.id });
    },
    async settle({ id, receiver }) {
      await failures.take(id);
      latestByReceiver.remove(receiver.id);
    },
    async failing({ id }) {
      const latest = latestByReceiver.get(id);
      return latest && failures.find(latest.deliveryId);
    },
  };
}
