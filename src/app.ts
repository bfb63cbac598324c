import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRouter } from './api/platform/http/router.ts';
import { createHttpServer, drain, serve } from './api/platform/http/server.ts';
import { createUploadMemory } from './api/platform/input/upload-memory.ts';
import { devTokensRoute } from './api/platform/service/dev-tokens.ts';
import { healthRoutes } from './api/platform/service/health.ts';
import { metricsRoute } from './api/platform/service/metrics.ts';
import type { Middleware } from './api/shared/exchange.ts';
import { WORK_MS } from './api/shared/limits.ts';
import type { AnyRoute } from './api/shared/route.ts';
import type { Services } from './api/shared/services.ts';
import { runSeeds } from './application/platform/run-seeds.ts';
import type { Settings } from './infrastructure/settings/settings.ts';
import { routesWith, type Repositories } from './platform/catalogue.ts';
import { openRuntime, type RuntimeOptions } from './platform/runtime.ts';
import { openServices, siteOf } from './platform/services.ts';

export interface AppOptions extends RuntimeOptions {
  /** Runs before that of the features. */
  readonly middleware?: readonly Middleware[];
  /** Serves the probes and the metrics, and no API. */
  readonly probesOnly?: boolean;
  /** False lifts each endpoint's `rateLimit`, for a test that makes many requests. */
  readonly endpointLimits?: boolean;
}

export interface App {
  readonly port: number;
  readonly routes: readonly AnyRoute<Repositories>[];
  readonly services: Services<Repositories>;
  /** Runs the jobs and schedules that are due by the service's clock, and waits for them. */
  readonly runDueJobs: () => Promise<void>;
  /** Turns readiness off, finishes the requests under way, and releases everything. */
  readonly stop: () => Promise<void>;
}

/** The composition root. The tests start the program through it too. */
export async function startApp(settings: Settings, options: AppOptions = {}): Promise<App> {
  // With PORT=0, the base of links is known only once the server listens.
  let site = siteOf(settings, settings.port);
  const runtime = await openRuntime(settings, () => site, options);
  const seeds = runtime.features.flatMap(({ feature }) => feature.seed ?? []);
  if (settings.demoData) await runSeeds(runtime, seeds);
  const opened = await openServices(settings, runtime);

  const { issueToken } = opened;
  const routes = [
    ...(options.probesOnly ? healthRoutes : routesWith(options)),
    metricsRoute(settings.production),
    ...(issueToken && !options.probesOnly ? [devTokensRoute(issueToken)] : []),
  ];
  const middleware = [
    ...(options.middleware ?? []),
    ...runtime.features.flatMap(({ feature, settings: own }) => feature.middleware?.(own) ?? []),
  ];

  const http = { ...settings, routes };
  const server = createHttpServer(http).listen(settings.port, settings.host);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  site = siteOf(settings, port);
  let draining = false;
  const uploadMemory = createUploadMemory(settings.uploadMemoryBytes);
  const counterFor = options.endpointLimits === false ? undefined : opened.counterFor;
  const services = { ...opened, site, uploadMemory, counterFor, isDraining: () => draining };
  serve(server, createRouter<Repositories>(routes, middleware, services), services, http);
  if (settings.runsJobs) runtime.worker.start();

  return {
    port,
    routes,
    services,
    runDueJobs: runtime.runDueJobs,
    async stop() {
      draining = true;
      await sleep(settings.shutdownDelaySeconds * 1000);
      await Promise.all([drain(server, WORK_MS + 1000), runtime.worker.stop()]);
      opened.status.stop();
      await runtime.close();
    },
  };
}
