import { Counter, Gauge, Histogram, type Registry } from 'prom-client';
import type { Metrics } from '../../application/shared/telemetry.ts';

export function createJobMetrics(
  registers: Registry[],
  lagByQueue: () => Promise<Record<string, number>>,
): Pick<Metrics, 'recordJob' | 'recordGivenUp'> {
  // Prometheus keeps the label `job` for itself.
  const attempts = new Histogram({
    name: 'job_duration_seconds',
    help: 'Time of one attempt at a job.',
    labelNames: ['name', 'result'],
    registers,
  });
  const givenUp = new Counter({
    name: 'jobs_given_up_total',
    help: 'Jobs that gave up.',
    labelNames: ['name'],
    registers,
  });
  new Gauge({
    name: 'job_queue_lag_seconds',
    help: 'How long the oldest job that is due has waited. Absent while the store is down.',
    labelNames: ['queue'],
    registers,
    async collect() {
      const lags = await lagByQueue().catch(() => ({}));
      this.reset();
      for (const [queue, seconds] of Object.entries<number>(lags)) this.set({ queue }, seconds);
    },
  });
  // webhooks:start
  new Gauge({
    name: 'webhook_queue_lag_seconds',
    help: 'The largest job_queue_lag_seconds. NaN while the store is down.',
    registers,
    async collect() {
      this.set(
        await lagByQueue().then(
          (lags) => Math.max(0, ...Object.values(lags)),
          () => NaN,
        ),
      );
    },
  });
  // webhooks:end

  return {
    recordJob: (name, result, seconds) => attempts.observe({ name, result }, seconds),
    recordGivenUp: (name) => givenUp.inc({ name }),
  };
}
