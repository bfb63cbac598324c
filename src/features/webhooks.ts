import { deliveryRoutes } from '../api/webhooks/routes.ts';
import { removeOldFailures } from '../application/shared/index.ts';
import { announceFailing } from '../application/webhooks/announce.ts';
import { deliveryJob } from '../application/webhooks/deliver.ts';
import type { WebhookRepositories } from '../application/webhooks/ports.ts';
import { webhookFailing } from '../domain/webhooks/delivery.ts';
import { memoryFailedDeliveries } from '../infrastructure/webhooks/memory-failed-deliveries.ts';
import { postgresFailedDeliveries } from '../infrastructure/webhooks/postgres-failed-deliveries.ts';
import { createSender, receiversIn } from '../infrastructure/webhooks/sender.ts';
import { webhookSettings } from '../infrastructure/webhooks/settings.ts';
import { feature } from '../platform/feature.ts';

// Its tables are made by the platform's migrations.
export const webhooks = feature({
  postgres: (session) => ({ failedDeliveries: postgresFailedDeliveries(session) }),
  memory: (session) => ({ failedDeliveries: memoryFailedDeliveries(session) }),
  routes: deliveryRoutes,
  settings: webhookSettings,
  lookups: (settings) => ({ webhookReceivers: { list: () => receiversIn(settings) } }),
  effects: (settings) => ({ webhookSender: createSender(settings) }),
  jobs: (settings) => receiversIn(settings).map(deliveryJob),
  removeExpired: (store: WebhookRepositories, now, limit) =>
    removeOldFailures(store.failedDeliveries, now, limit),
  serviceWarnings: {
    codes: [webhookFailing],
    role: 'admin',
    read: (store: WebhookRepositories, _, settings) =>
      announceFailing(store, receiversIn(settings)),
  },
});
