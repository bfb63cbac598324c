import {
  ERASED,
  type IdempotencyKey,
  type IdempotencyRecord,
  type IdempotencyRepository,
} from '../../application/platform/idempotency.ts';
import { mentions } from '../../application/shared/copies.ts';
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
    async eraseCopies(spellings) {
      const found = records.scan((all) =>
        all.filter(
          ({ callerId, answer }) =>
            answer !== ERASED.answer && mentions(JSON.stringify(callerId) + answer, spellings),
        ),
      );
      for (const record of found) records.put(idOf(record), { ...record, ...ERASED });
      return found.length;
    },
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
