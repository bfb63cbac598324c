import type { ServiceStatus, StatusWatch } from '../../application/shared/service-status.ts';
import type { Logger } from '../../application/shared/telemetry.ts';
import { repeat } from './repeat.ts';

const POLL_MS = 2000;

/** While the store is away the last status stands, so a maintenance notice outlives the outage. */
export async function watchStatus(
  read: () => Promise<ServiceStatus>,
  logger: Logger,
): Promise<StatusWatch & { stop: () => void }> {
  let status = await read();
  let started = 0;
  let shown = 0;

  async function load(): Promise<void> {
    const turn = ++started;
    const fresh = await read();
    // A slow read must not undo a later one.
    if (turn > shown) [status, shown] = [fresh, turn];
  }
  const complain = (thrown: unknown): void =>
    logger.warn({ err: thrown }, 'The service status could not be read');

  return {
    current: () => status,
    refresh: () => load().catch(complain),
    stop: repeat(POLL_MS, load, complain),
  };
}
