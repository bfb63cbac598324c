import { desk } from './features/desk.ts'; // sample
import { notices } from './features/notices.ts'; // notices
import { webhooks } from './features/webhooks.ts'; // webhooks
import { service } from './platform/feature.ts';

export default service([
  // Migrations are applied in this order, and routes are matched in it.
  desk, // sample
  notices, // notices
  webhooks, // webhooks
]);
