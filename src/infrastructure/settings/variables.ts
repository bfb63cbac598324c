import { z } from 'zod';

// No message here repeats a value, since it may be a secret.

const flag = z.stringbool('must be true or false');

const whole = (min: number, max: number) => {
  const message = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .pipe(z.number().min(min, message).max(max, message));
};

const oneOf = <const T extends readonly string[]>(values: T) =>
  z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, `must be one of ${values.join(', ')}`));

function isWebUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, username, password } = new URL(text);
  return /^https?:$/.test(protocol) && !username && !password;
}

// The host may be left out, for a socket.
const isDatabaseUrl = (text: string): boolean =>
  /^postgres(ql)?:\/\//i.test(text) && URL.canParse(text.replace('@/', '@socket/'));

const webUrl = z
  .string()
  .refine(isWebUrl, 'must be an http or https URL, with no user or password');

const webUrls = z
  .string()
  .transform((text) => [
    ...new Set(
      text
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean),
    ),
  ])
  .refine(
    (urls) => urls.every(isWebUrl),
    'must be http or https URLs, with commas between and no user or password',
  );

/** Every setting by its name, with its own rule. Rules that span settings are in settings.ts. */
export const variables = z.object({
  NODE_ENV: z.string().toLowerCase().optional(),
  PORT: whole(0, 65_535).default(3000),
  HOST: z.string().optional(),
  PUBLIC_URL: webUrl
    .refine((url) => !/[?#]/.test(url), 'must have no query or fragment')
    .optional(),
  DATABASE_URL: z
    .string()
    .refine(isDatabaseUrl, 'must be a postgres:// URL, with its password percent-encoded')
    .optional(),
  DATABASE_POOL_SIZE: whole(1, 1000).default(10),
  DATABASE_POOLER: flag.default(false),
  DEMO_DATA: flag.optional(),
  AUTH_ISSUER: webUrl.optional(),
  AUTH_AUDIENCE: z.string().optional(),
  AUTH_CLIENT_ID: z.string().optional(),
  AUTH_JWKS_URL: webUrl.optional(),
  AUTH_ROLES_CLAIM: z.string().default('roles'),
  RATE_LIMIT_PER_MINUTE: whole(0, 1_000_000_000).default(6000),
  RATE_LIMIT_STORE: oneOf(['memory', 'postgres']).default('memory'),
  TRUSTED_PROXIES: whole(0, 10).default(0),
  CORS_ORIGINS: webUrls.default([]),
  LOG_LEVEL: oneOf(['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent']).default('info'),
  LOG_FORMAT: oneOf(['json', 'pretty']).optional(),
  WEBHOOK_URLS: webUrls.default([]),
  WEBHOOK_SECRET: z
    .string()
    .regex(
      /^whsec_(?=.{20})([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/,
      'must be whsec_ followed by at least 20 characters of base64',
    )
    .optional(),
  WEBHOOK_WORKER: flag.default(true),
  SHUTDOWN_DELAY_SECONDS: whole(0, 60).default(0),
  OTEL_SDK_DISABLED: flag.default(false),
  OTEL_TRACES_EXPORTER: oneOf(['otlp', 'none']).optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: webUrl.optional(),
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: webUrl.optional(),
  OTEL_EXPORTER_OTLP_PROTOCOL: oneOf(['http/protobuf', 'http/json']).default('http/protobuf'),
  OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: oneOf(['http/protobuf', 'http/json']).optional(),
});

export type Variables = z.output<typeof variables>;
