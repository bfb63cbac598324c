import type { PgTable } from 'drizzle-orm/pg-core';
import { mentions } from '../../application/shared/copies.ts';
import type { FailureRepository } from '../../application/shared/failures.ts';
import { pageOf } from './paging.ts';
import type { MemorySession } from './store.ts';

export function memoryFailures<Id extends string, Failed extends { readonly failedAt: Date }>(
  session: MemorySession,
  table: PgTable,
  idOf: (failed: Failed) => Id,
): FailureRepository<Id, Failed> {
  const failures = session.table<Failed>(table);
  return {
    save: async (failed) => failures.put(idOf(failed), failed),
    find: async (id) => failures.get(id),
    async take(id) {
      const failed = failures.get(id);
      failures.remove(id);
      return failed;
    },
    list: async (page) => failures.scan((all) => pageOf(all, page, idOf, 'descending')),
    async eraseCopies(spellings) {
      const found = failures.scan((all) =>
        all.filter((one) => mentions(JSON.stringify(one), spellings)),
      );
      for (const failed of found) failures.remove(idOf(failed));
      return found.length;
    },
    async removeOlderThan(moment, limit) {
      const old = failures.scan((all) =>
        all.filter(({ failedAt }) => failedAt < moment).slice(0, limit),
      );
      for (const failed of old) failures.remove(idOf(failed));
      return old.length;
    },
  };
}
