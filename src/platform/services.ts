import type { Services, Site } from '../api/shared/services.ts';
import type { CountRequest } from '../application/shared/rate-limit.ts';
import { developmentIssuer } from '../infrastructure/platform/auth/development-issuer.ts';
import { openIssuer } from '../infrastructure/platform/auth/issuer.ts';
import { createVerifier } from '../infrastructure/platform/auth/verifier.ts';
import { localRateLimiter, sharedRateLimiter } from '../infrastructure/platform/rate-limiter.ts';
import { watchStatus } from '../infrastructure/platform/status-watch.ts';
import type { Settings } from '../infrastructure/settings/settings.ts';
import type { Repositories } from './catalogue.ts';
import type { Runtime } from './runtime.ts';

async function authentication(
  { auth }: Settings,
  { now, logger }: Runtime,
): Promise<Pick<Services, 'verifyToken' | 'issueToken' | 'issuerOrigins'>> {
  if (auth) {
    const { keys, origins } = openIssuer(auth, logger);
    return { verifyToken: createVerifier({ ...auth, keys }, now), issuerOrigins: origins };
  }
  const { trust, issueToken } = await developmentIssuer(now);
  return { verifyToken: createVerifier(trust, now), issueToken };
}

function rateLimiters(
  { rateLimit }: Settings,
  { query, logger }: Runtime,
): Pick<Services, 'countRequest' | 'counterFor'> {
  const counters: Partial<Record<number, CountRequest>> = {};
  const counterFor = (perMinute: number): CountRequest =>
    (counters[perMinute] ??=
      rateLimit.shared && query
        ? sharedRateLimiter(perMinute, query, logger)
        : localRateLimiter(perMinute));
  return {
    counterFor,
    ...(rateLimit.perMinute > 0 && { countRequest: counterFor(rateLimit.perMinute) }),
  };
}

/** What the API needs on top of the runtime. Only `site` has to wait for the port. */
export async function openServices(
  settings: Settings,
  runtime: Runtime,
): Promise<Omit<Services<Repositories>, 'site' | 'isDraining'> & { status: { stop: () => void } }> {
  const { features, store, now, logger } = runtime;
  const sources = features.flatMap(({ feature: { serviceWarnings }, settings: own }) => {
    const { role, read } = serviceWarnings ?? {};
    return read ? { role, read: () => read(store.reads, now(), own) } : [];
  });
  const tenantReaders = features.flatMap(({ feature }) => feature.tenantOf ?? []);
  const changelogs = features.flatMap(({ feature }) => feature.changelog ?? []);
  return {
    ...runtime,
    ...(await authentication(settings, runtime)),
    ...rateLimiters(settings, runtime),
    status: await watchStatus(sources, logger),
    changes: async () => (await Promise.all(changelogs.map((read) => read(store.reads)))).flat(),
    tenantOf(actor) {
      const tenants = [...new Set(tenantReaders.flatMap((read) => read(actor) ?? []))];
      return tenants.length > 1 ? JSON.stringify(tenants) : tenants[0];
    },
  };
}

export function siteOf(settings: Settings, port: number): Site {
  const {
    publicUrl = `http://localhost:${port}`,
    production,
    corsOrigins,
    trustedProxies,
    auth,
  } = settings;
  const basePath = new URL(publicUrl).pathname.replace(/\/$/, '');
  return { publicUrl, basePath, production, corsOrigins, trustedProxies, auth };
}
