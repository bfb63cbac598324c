import type { NoticeRepository } from '../notices/ports.ts'; // notices
import type { CoreRepositories } from '../platform/runtime.ts';
import type { FailedDeliveryRepository } from '../webhooks/ports.ts'; // webhooks

/** The repositories that a plain route may count on: the core's, and those of our own features. */
export type PlatformRepositories = CoreRepositories & {
  readonly notices: NoticeRepository; // notices
  readonly failedDeliveries: FailedDeliveryRepository; // webhooks
};
