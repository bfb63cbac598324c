import { failingWarning, type Receiver } from '../../domain/webhooks/delivery.ts';
import type { Announcement } from '../shared/index.ts';
import type { WebhookRepositories } from './ports.ts';

export async function announceFailing(
  { failedDeliveries }: WebhookRepositories,
  receivers: readonly Receiver[],
): Promise<Announcement[]> {
  const failing: Announcement[] = [];
  for (const receiver of receivers) {
    const latest = await failedDeliveries.failing(receiver);
    if (latest) failing.push({ warning: failingWarning(latest) });
  }
  return failing;
}
