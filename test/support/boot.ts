import { onTestFinished } from 'vitest';
import { startApp } from '../../src/app.ts';
import { readSettings } from '../../src/infrastructure/settings/settings.ts';
import { callerAt } from './caller.ts';
import { contractOf } from './contract.ts';
import { createMigratedDatabase } from './database.ts';
import { testEnv } from './env.ts';
import { memoStorage } from './memo-storage.ts';
import { notingCodes } from './seen-codes.ts';

/** Starts the real program on a free port and an empty store, for the current test. */
export async function boot(store, { env = {}, ...options } = {}) {
  const databaseUrl =
    env.DATABASE_URL ?? (store === 'postgres' ? await createMigratedDatabase() : undefined);
  const settings = readSettings({
    ...testEnv,
    PORT: '0',
    DEMO_DATA: 'false',
    ...env,
    DATABASE_URL: databaseUrl,
  });
  if (settings.isErr()) throw new Error(settings.error.join('\n'));

  const logs = [];
  let skew = 0;
  const app = await startApp(settings.value, {
    logOutput: { write: (line) => logs.push(JSON.parse(line)) },
    now: () => new Date(Date.now() + skew),
    ...options,
    features: [...(options.features ?? []), memoStorage],
  });
  let stopped;
  const stop = () => (stopped ??= app.stop());
  onTestFinished(stop);

  const url = `http://127.0.0.1:${app.port}`;
  const check = notingCodes(store, contractOf(options.routes, options.features));
  const withToken = (token) => callerAt(url, check, token);
  const signIn = async (id, roles = [], claims = {}) =>
    withToken(await app.services.issueToken?.({ id, name: `Name of ${id}`, roles, claims }));

  return {
    ...app,
    url,
    databaseUrl,
    logs,
    stop,
    check,
    withToken,
    signIn,
    travel: (ms) => (skew += ms),
    anonymous: withToken(),
    admin: await signIn('admin', ['admin']),
    user: await signIn('user'),
  };
}
