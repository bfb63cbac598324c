import pg from 'pg';
import type { Logger } from '../../application/shared/telemetry.ts';
import { unreachable } from './errors.ts';
import { inspectSession, set } from './session-settings.ts';
import { withExplicitTls } from './tls.ts';
import { types } from './value-types.ts';

export interface DatabaseSettings {
  readonly url: string;
  readonly poolSize: number;
  /** Behind a pooler in transaction mode, a session can keep no settings and no statements. */
  readonly pooler: boolean;
}

export const POOL_WAIT_MS = 3000;
export const STATEMENT_MS = 5000;
/** The server's own limit cannot help when the network has gone silent. */
export const SILENCE_MS = STATEMENT_MS + 1000;

/** What all our connections have in common: for requests, for jobs and for migrations. */
export const connectionTo = (url: string) => ({
  connectionString: withExplicitTls(url),
  connectionTimeoutMillis: POOL_WAIT_MS,
  keepAlive: true,
});

/** Behind a pooler, the settings that each transaction must make for itself. */
interface LocalSettings {
  readonly statements: readonly string[];
  /** Even a single read needs them. */
  readonly areAlwaysNeeded: boolean;
}

const locals = new WeakMap<pg.ClientBase, LocalSettings>();
const none: LocalSettings = { statements: [], areAlwaysNeeded: false };

export const localSettingsOf = (client: pg.ClientBase): LocalSettings => locals.get(client) ?? none;

async function setUp(client: pg.ClientBase, pooler: boolean): Promise<void> {
  // The pool listens to idle clients only, and an unheard error ends the process. A busy client's
  // error needs no handling here, since its next query fails too.
  client.on('error', () => undefined);
  // The pool's own time limit has ended by now, and the server may still go silent.
  const timer = setTimeout(() => {
    if (client instanceof pg.Client) void client.end();
  }, POOL_WAIT_MS);
  try {
    const { settings, areDefaults } = await inspectSession(client);
    if (pooler) {
      const local = set({ ...settings, statement_timeout: String(STATEMENT_MS) }, 'transaction');
      locals.set(client, { statements: [local], areAlwaysNeeded: !areDefaults });
    } else {
      await client.query(set(settings, 'session'));
    }
  } finally {
    clearTimeout(timer);
  }
}

export function createPool({ url, poolSize, pooler }: DatabaseSettings, logger: Logger): pg.Pool {
  const pool = new pg.Pool({
    ...connectionTo(url),
    max: poolSize,
    types,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool does wait for it.
    onConnect: (client) => setUp(client, pooler),
    // A new connection has to prepare its statements again, so idle ones are kept for a while.
    idleTimeoutMillis: 60_000,
    ...(!pooler && {
      statement_timeout: STATEMENT_MS,
      idle_in_transaction_session_timeout: 15_000,
    }),
  });
  pool.on('error', (thrown) => {
    logger.warn({ err: unreachable(thrown) }, 'An idle database connection was lost');
  });
  return pool;
}

export function connect(pool: pg.Pool): Promise<pg.PoolClient> {
  return pool.connect().catch((thrown: unknown) => {
    throw unreachable(thrown);
  });
}
