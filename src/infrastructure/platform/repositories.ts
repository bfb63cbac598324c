import type { CoreRepositories } from '../../application/platform/runtime.ts';
import type { MemorySession } from '../memory/store.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { memoryJobRecords } from './jobs/memory-jobs.ts';
import { postgresJobRecords } from './jobs/postgres-jobs.ts';
import { memoryIdempotency } from './memory-idempotency.ts';
import { postgresIdempotency } from './postgres-idempotency.ts';

/** `jobQueues` comes from the queue instead. */
type Repositories = Omit<CoreRepositories, 'jobQueues'>;

export const memoryPlatform = (session: MemorySession): Repositories => ({
  idempotencyKeys: memoryIdempotency(session),
  ...memoryJobRecords(session),
});

export const postgresPlatform = (session: PostgresSession): Repositories => ({
  idempotencyKeys: postgresIdempotency(session),
  ...postgresJobRecords(session),
});
