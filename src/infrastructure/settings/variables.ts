import { z } from 'zod';
import { flag, oneOf, webUrl, webUrls, whole } from './kinds.ts';

// The host may be left out, for a socket.
const isDatabaseUrl = (text: string): boolean =>
  /^postgres(ql)?:\/\//i.test(text) && URL.canParse(text.replace('@/', '@socket/'));

// psql takes a list, before the path or as `host`. Our driver would take it for one name.
const hasOneHost = (text: string): boolean =>
  !/^[^/]*\/\/(?:[^/?]*@)?[^/?@]*,[^/?@]*(?:[/?]|$)|[?&]host=(?!\/|%2F)[^&]*(?:,|%2C)/i.test(text);

/** The platform's settings by name, but for those in tracing.ts. Rules that span settings are in settings.ts. */
export const variables = z.object({
  NODE_ENV: z.string().toLowerCase().optional(),
  PORT: whole(0, 65_535).default(3000),
  HOST: z.string().optional(),
  PUBLIC_URL: webUrl
    .refine((url) => !/[?#]/.test(url), 'must have no query or fragment')
    .optional(),
  DATABASE_URL: z
    .string()
    .refine(hasOneHost, {
      error: 'must name one host. For failover, use a name or a proxy that follows the primary',
      abort: true,
    })
    .refine(isDatabaseUrl, 'must be a postgres:// URL, with its password percent-encoded')
    .optional(),
  DATABASE_POOL_SIZE: whole(1, 1000).default(10),
  DATABASE_POOLER: flag.default(false),
  DEMO_DATA: flag.optional(),
  AUTH_ISSUER: webUrl.optional(),
  AUTH_AUDIENCE: z.string().optional(),
  AUTH_AUDIENCE_CLAIM: z.string().default('aud'),
  AUTH_NAME_CLAIM: z.string().optional(),
  AUTH_SCOPE: z.string().default('openid profile'),
  AUTH_CLIENT_ID: z.string().optional(),
  AUTH_JWKS_URL: webUrl.optional(),
  AUTH_ROLES_CLAIM: z.string().default('roles'),
  RATE_LIMIT_PER_MINUTE: whole(0, 1_000_000_000).default(6000),
  RATE_LIMIT_STORE: oneOf(['memory', 'postgres']).default('memory'),
  TRUSTED_PROXIES: whole(0, 10).default(0),
  MAX_HEADER_BYTES: whole(8192, 2 ** 20).optional(),
  UPLOAD_MEMORY_BYTES: whole(2 ** 20, 2 ** 40).optional(),
  CORS_ORIGINS: webUrls.default([]),
  LOG_LEVEL: oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']).default('info'),
  LOG_FORMAT: oneOf(['json', 'pretty']).optional(),
  RUN_JOBS: flag.optional(),
  WEBHOOK_WORKER: flag.optional(), // webhooks
  WORKER_PORT: whole(0, 65_535).optional(),
  SHUTDOWN_DELAY_SECONDS: whole(0, 60).default(0),
  KEEP_ALIVE_SECONDS: whole(1, 86_400).default(65),
});

export type Variables = z.output<typeof variables>;
