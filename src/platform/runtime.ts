import { hash } from 'node:crypto';
import type { DestinationStream } from 'pino';
import { translateThrown } from '../api/platform/http/translate-thrown.ts';
import { capWarnings, toWireWarning, type Origin } from '../api/platform/wire/wire.ts';
import { apiRoot, identity } from '../api/shared/identity.ts';
import type { Site } from '../api/shared/services.ts';
import type { UseCaseRuntime } from '../application/platform/runtime.ts';
import { openHousekeeping } from '../application/platform/housekeeping.ts';
import type { Adapters } from '../application/shared/calls.ts';
import { within } from '../infrastructure/platform/deadline.ts';
import { openAttempts } from '../infrastructure/platform/jobs/attempts.ts';
import { createWorker, type Worker } from '../infrastructure/platform/jobs/worker.ts';
import { newId } from '../infrastructure/platform/new-id.ts';
import { repeat } from '../infrastructure/platform/repeat.ts';
import type { Settings } from '../infrastructure/settings/settings.ts';
import { createLogger } from '../infrastructure/telemetry/logger.ts';
import { createMetrics } from '../infrastructure/telemetry/metrics.ts';
import { withContext } from '../infrastructure/telemetry/request-context.ts';
import { startTracing } from '../infrastructure/telemetry/tracing.ts';
import { featuresWith, type Extras, type Repositories } from './catalogue.ts';
import { configure, setUp, type Configured } from './set-up.ts';
import { openMemory, openPostgres, type Storage } from './storage.ts';

/** What the API and a worker both stand on. */
export interface Runtime extends UseCaseRuntime<Repositories> {
  readonly features: readonly Configured[];
  readonly query: Storage['query'];
  readonly worker: Worker;
  /** Runs all that is due by the service's clock, and waits for it. */
  readonly runDueJobs: () => Promise<void>;
  readonly close: () => Promise<void>;
}

export interface RuntimeOptions extends Extras {
  readonly now?: () => Date;
  readonly logOutput?: DestinationStream;
  /** Adapters to use in place of the features' own, by the name of the lookup or the effect. */
  readonly ports?: Adapters;
}

export async function openRuntime(
  settings: Settings,
  site: () => Site,
  options: RuntimeOptions = {},
): Promise<Runtime> {
  const { now = () => new Date(), logOutput, ports } = options;
  const features = featuresWith(options);
  const configured = configure(features, settings.environment);
  if (configured.isErr()) throw new Error(configured.error.join('\n'));
  const parts = setUp(configured.value, ports);
  const translators = features.flatMap(({ translator }) => translator?.translate ?? []);

  const logger = await createLogger(settings.log, logOutput);
  const { trace, stop: stopTracing } = await startTracing(settings, identity.name, logger);
  const { store, queue, query, poolUse, close } = settings.database
    ? await openPostgres(settings.database, parts.jobs, { logger, trace }, features)
    : openMemory(parts.jobs, features);

  const origin = (): Origin => ({ site: site(), method: 'POST', path: apiRoot });
  const { abortable, cutOff } = openAttempts();
  const runtime: UseCaseRuntime<Repositories> = {
    ...parts,
    store,
    logger,
    trace,
    now,
    // The one place where a fresh id gets the type that its caller names.
    newId: newId as UseCaseRuntime['newId'],
    within,
    abortable,
    digest: (text) => hash('sha256', text).slice(0, 12),
    withContext,
    metrics: createMetrics({ poolUse, queueLagSeconds: () => queue.lagSeconds() }),
    translate: (thrown) => translateThrown(thrown, translators, settings.production),
    describe: (warnings, at) =>
      capWarnings(warnings).map((warning) => toWireWarning(warning, origin(), at.toISOString())),
  };
  const worker = await createWorker(runtime, queue, cutOff);
  const sweep = openHousekeeping(
    runtime,
    features.flatMap((one) => one.removeExpired ?? []),
  );
  const stopHousekeeping = repeat(60_000, sweep, (err) =>
    logger.warn({ err }, 'Expired records could not be removed'),
  );

  return {
    ...runtime,
    features: configured.value,
    query,
    worker,
    runDueJobs: () => worker.runDue().then(sweep),
    async close() {
      stopHousekeeping();
      await worker.stop();
      cutOff(); // Those that requests await.
      await close();
      await stopTracing();
    },
  };
}
