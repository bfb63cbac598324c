import {
  type IdempotencyKey,
  type IdempotencyRecord,
  type IdempotencyRepository,
} from '../../application/platform/idempotency.ts';
import type { MemorySession } from '../memory/store.ts';

const idOf = ({ callerId, key }: IdempotencyKey): string => JSON.stringify([callerId, key]);

export function memoryIdempotency(session: MemorySession): IdempotencyRepository {
  const records = session.table<IdempotencyRecord>('idempotency_keys');
  return {
    tryLock: async () => true,
    find: async (key) => records.get(idOf(key)),
    add: async (record) => records.insert(idOf(record), record),
    async replaceAnswer(key, answer) {
      const record = records.get(idOf(key));
      if (record) records.put(idOf(key), { ...record, answer });
    },
    remove: async (key) => records.remove(idOf(key)),
    async removeExpired(now, limit) {
      const expired = records.scan((all) =>
        all
          .filter(({ expiresAt }) => expiresAt <= now)
          .slice(0, limit)
          .map(idOf),
      );
      for (const id of expired) records.remove(id);
      return expired.length;
    },
  };
}
