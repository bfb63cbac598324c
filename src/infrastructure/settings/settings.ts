import { err, ok, type Result } from 'neverthrow';
import type { ClaimNames } from '../platform/auth/claims.ts';
import type { DatabaseSettings } from '../postgres/pool.ts';
import type { LogSettings } from '../telemetry/logger.ts';
import type { Environment } from './environment.ts';
import { readVariables, tidy } from './read-variables.ts';
import { readTraceSettings, type TraceSettings } from './tracing.ts';
import { variables, type Variables } from './variables.ts';

export type Role = 'serve' | 'worker' | 'migrate';

export interface Settings extends TraceSettings {
  readonly production: boolean;
  readonly host: string;
  readonly port: number;
  /** Without a trailing slash. Unset, it follows the port that is listened on. */
  readonly publicUrl?: string;
  readonly database?: DatabaseSettings;
  readonly demoData: boolean;
  /** Unset, the service issues development tokens. */
  readonly auth?: ClaimNames & {
    issuer: string;
    audience: string;
    clientId?: string;
    keysUrl?: string;
    scope: string;
  };
  readonly rateLimit: { perMinute: number; shared: boolean };
  readonly trustedProxies: number;
  /** Unset, these two are as in `src/api/shared/limits.ts`. */
  readonly maxHeaderBytes?: number;
  readonly uploadMemoryBytes?: number;
  readonly corsOrigins: readonly string[];
  readonly log: LogSettings;
  readonly runsJobs: boolean;
  /** Where a worker serves its probes and metrics. Unset, it serves nothing. */
  readonly workerPort?: number;
  readonly shutdownDelaySeconds: number;
  readonly keepAliveSeconds: number;
  /** For the features, which each read their own settings from it. */
  readonly environment: Environment;
}

const isLoopback = (host: string): boolean => /^(localhost|::1|127(\.\d{1,3}){3})$/i.test(host);

/** Works on the raw text, so that these faults are named together with all the others. */
function faultsAcross(env: Environment, role: Role): string[] {
  const production = env.NODE_ENV?.toLowerCase() === 'production';
  const listens = role === 'serve' || (role === 'worker' && Boolean(env.WORKER_PORT));
  const exposed = listens && (production || !isLoopback(env.HOST ?? 'localhost'));
  const needs: [name: string, needed: boolean, when: string][] = [
    ['AUTH_ISSUER', exposed, 'in production, and when HOST is not a loopback address'],
    ['AUTH_ISSUER', !exposed && Boolean(env.AUTH_JWKS_URL), 'with AUTH_JWKS_URL'],
    ['AUTH_AUDIENCE', Boolean(env.AUTH_ISSUER), 'with AUTH_ISSUER'],
    [
      'DATABASE_URL',
      production || role !== 'serve',
      'in production, and to run a script, a worker or migrate',
    ],
    [
      'DATABASE_URL',
      env.RATE_LIMIT_STORE?.toLowerCase() === 'postgres',
      'with RATE_LIMIT_STORE=postgres',
    ],
  ];
  return needs
    .filter(([name, needed]) => needed && !env[name])
    .map(([name, , when]) => `${name}: is required ${when}`);
}

/** Auth0 wants custom claims under a URL, so the name is looked for beside the roles. */
const nameClaimBeside = (rolesClaim: string): string =>
  `${/^https?:\/\/.+\//.exec(rolesClaim)?.[0] ?? ''}name`;

function toSettings(v: Variables, environment: Environment): Settings {
  const production = v.NODE_ENV === 'production';
  const { DATABASE_URL: url, AUTH_ISSUER: issuer, AUTH_AUDIENCE: audience } = v;
  const runsJobs =
    v.RUN_JOBS ??
    v.WEBHOOK_WORKER ?? // webhooks
    true;
  return {
    production,
    host: v.HOST ?? (production ? '0.0.0.0' : '127.0.0.1'),
    port: v.PORT,
    publicUrl: v.PUBLIC_URL && new URL(v.PUBLIC_URL).href.replace(/\/+$/, ''),
    database: url ? { url, poolSize: v.DATABASE_POOL_SIZE, pooler: v.DATABASE_POOLER } : undefined,
    demoData: v.DEMO_DATA ?? !url,
    auth:
      issuer && audience
        ? {
            issuer,
            audience,
            clientId: v.AUTH_CLIENT_ID,
            keysUrl: v.AUTH_JWKS_URL,
            scope: v.AUTH_SCOPE,
            audienceClaim: v.AUTH_AUDIENCE_CLAIM,
            nameClaim: v.AUTH_NAME_CLAIM ?? nameClaimBeside(v.AUTH_ROLES_CLAIM),
            rolesClaim: v.AUTH_ROLES_CLAIM,
          }
        : undefined,
    rateLimit: { perMinute: v.RATE_LIMIT_PER_MINUTE, shared: v.RATE_LIMIT_STORE === 'postgres' },
    trustedProxies: v.TRUSTED_PROXIES,
    maxHeaderBytes: v.MAX_HEADER_BYTES,
    uploadMemoryBytes: v.UPLOAD_MEMORY_BYTES,
    corsOrigins: v.CORS_ORIGINS.map((origin) => new URL(origin).origin),
    log: {
      level: v.LOG_LEVEL,
      pretty: v.LOG_FORMAT ? v.LOG_FORMAT === 'pretty' : !production && process.stdout.isTTY,
    },
    // Nothing but this process can empty a queue that is in its memory.
    runsJobs: runsJobs || !url,
    workerPort: v.WORKER_PORT,
    shutdownDelaySeconds: v.SHUTDOWN_DELAY_SECONDS,
    keepAliveSeconds: v.KEEP_ALIVE_SECONDS,
    ...readTraceSettings(environment),
    environment,
  };
}

/** Gives the settings, or one line for each fault. An empty value counts as unset. */
export function readSettings(
  environment: Environment,
  role: Role = 'serve',
): Result<Settings, string[]> {
  const read = readVariables(variables, environment);
  const faults = [...(read.isErr() ? read.error : []), ...faultsAcross(tidy(environment), role)];
  return read.isOk() && faults.length === 0 ? ok(toSettings(read.value, environment)) : err(faults);
}
