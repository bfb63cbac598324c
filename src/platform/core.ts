import { platformRoutes } from '../api/platform/routes.ts';
import { removeExpiredRecords } from '../application/platform/housekeeping.ts';
import { memoryPlatform, postgresPlatform } from '../infrastructure/platform/repositories.ts';
import { feature } from './feature.ts';

/** What every service has: idempotency keys, job records, probes and the API's documents. */
export const core = feature({
  migrations: 'platform',
  postgres: postgresPlatform,
  memory: memoryPlatform,
  routes: platformRoutes,
  removeExpired: removeExpiredRecords,
});
