import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Metrics } from '../../application/shared/telemetry.ts';
import { createJobMetrics } from './job-metrics.ts';

export interface Gauges {
  readonly poolUse: () => Record<string, number>;
  readonly queueLagSeconds: () => Promise<Record<string, number>>;
}

export function createMetrics({ poolUse, queueLagSeconds }: Gauges): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const labelNames = ['code'];
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  // Only a counter's name may end so, but dashboards read these three gauges by their names.
  // Prometheus stores a series with no type just as it does a gauge.
  for (const metric of registry.getMetricsAsArray())
    if (metric instanceof Gauge && metric.name.endsWith('_total'))
      Object.assign(metric, { type: 'untyped' });

  const latency = new Histogram({
    name: 'http_request_duration_seconds',
    help: 'Time to answer a request.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10],
    registers,
  });
  const problems = new Counter({
    name: 'http_problems_total',
    help: 'Problems sent.',
    labelNames,
    registers,
  });
  const warnings = new Counter({
    name: 'http_warnings_total',
    help: 'Warnings sent.',
    labelNames,
    registers,
  });
  new Gauge({
    name: 'db_pool_connections',
    help: 'Connections that are busy or idle, the most allowed, and requests waiting for one.',
    labelNames: ['state'],
    registers,
    collect() {
      for (const [state, count] of Object.entries(poolUse())) this.set({ state }, count);
    },
  });
  const jobs = createJobMetrics(registers, queueLagSeconds);

  return {
    ...jobs,
    record({ method, route, status, seconds, code, warnings: codes }) {
      latency.observe({ method, route, status }, seconds);
      if (code) problems.inc({ code });
      for (const code of codes) warnings.inc({ code });
    },
    render: () => registry.metrics(),
  };
}
