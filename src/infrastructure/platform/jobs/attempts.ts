import { CutOff } from '../../../application/platform/jobs/run-job.ts';
import type { UseCaseRuntime } from '../../../application/platform/runtime.ts';
import { Unavailable } from '../../../application/shared/thrown.ts';
import { withSignal } from '../../telemetry/request-context.ts';

export interface Attempts extends Pick<UseCaseRuntime, 'abortable'> {
  /** Aborts all that are under way. */
  readonly cutOff: () => void;
}

export function openAttempts(): Attempts {
  const underWay = new Set<AbortController>();
  return {
    async abortable(ms, work) {
      const controller = new AbortController();
      const { signal } = controller;
      const endsAt = performance.now() + ms;
      const timeLeft = (): number => (signal.aborted ? 0 : endsAt - performance.now());
      const timer = setTimeout(
        () => controller.abort(new Unavailable(`No answer within ${ms} ms`)),
        ms,
      );
      // The first to listen, so that the reason wins over whatever the work makes of it.
      const aborted = new Promise<never>((_, reject) =>
        signal.addEventListener('abort', () => reject(signal.reason as Error)),
      );
      underWay.add(controller);
      try {
        return await Promise.race([aborted, withSignal(signal, () => work(timeLeft, signal))]);
      } finally {
        clearTimeout(timer);
        underWay.delete(controller);
      }
    },
    cutOff() {
      for (const controller of underWay) controller.abort(new CutOff('The service is stopping'));
    },
  };
}
