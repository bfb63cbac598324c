import type { PlatformRepositories } from '../../application/shared/platform.ts';
import { noticeRoutes } from '../notices/routes.ts';
import type { Route } from '../shared/route.ts';
import type { Services } from '../shared/services.ts';
import { deliveryRoutes } from '../webhooks/routes.ts';
import { changelogRoute } from './changelog.ts';
import { devTokensRoute } from './dev-tokens.ts';
import { healthRoutes } from './health.ts';
import { meRoute } from './me.ts';
import { closedMetricsRoute, openMetricsRoute } from './metrics.ts';
import { referenceRoutes } from './reference.ts';
import { registryRoutes } from './registry.ts';
import { versionsRoute } from './versions.ts';

/** What every service has, whatever its features. */
export const platformRoutes: Route<PlatformRepositories>[] = [
  meRoute,
  ...noticeRoutes,
  ...deliveryRoutes,
  versionsRoute,
  changelogRoute,
  ...registryRoutes,
  ...healthRoutes,
  ...referenceRoutes,
];

/** These depend on the settings, so they stay out of the OpenAPI document. */
export function settingsRoutes({ site, issueToken }: Services): Route[] {
  return [
    site.production ? closedMetricsRoute : openMetricsRoute,
    ...(issueToken ? [devTokensRoute(issueToken)] : []),
  ];
}
