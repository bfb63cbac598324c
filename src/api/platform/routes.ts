import type { CoreRepositories } from '../../application/platform/runtime.ts';
import type { Route } from '../shared/route.ts';
import { changelogRoutes } from './pages/changelog.ts';
import { referenceRoutes } from './pages/reference.ts';
import { registryRoutes } from './pages/registry.ts';
import { failedJobRoutes } from './service/failed-jobs.ts';
import { healthRoutes } from './service/health.ts';
import { meRoute } from './service/me.ts';
import { versionsRoute } from './service/versions.ts';

/** What every service has, whatever its features. */
export const platformRoutes: Route<CoreRepositories>[] = [
  meRoute,
  ...failedJobRoutes,
  versionsRoute,
  ...changelogRoutes,
  ...registryRoutes,
  ...healthRoutes,
  ...referenceRoutes,
];
