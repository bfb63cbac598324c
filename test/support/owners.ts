import { platformRoutes } from '../../src/api/platform/routes.ts';

// A part's endpoints are named one by one, because a team may have added its own beside them.
const ids = new Set([
  ...platformRoutes.map(({ operation }) => operation?.id),
  ...['postNotice', 'listNotices', 'getNotice', 'removeNotice'], // notices
  ...['listFailedDeliveries', 'retryDelivery'], // webhooks
]);

/** `npm run test:platform` answers for such an operation, and `npm test` for every other. */
export const isTemplates = (operationId) => ids.has(operationId);
