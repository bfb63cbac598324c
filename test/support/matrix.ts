import { describe, onTestFinished } from 'vitest';
import { noTracing } from '../../src/infrastructure/telemetry/tracing.ts';
import { featuresWith } from '../../src/platform/catalogue.ts';
import { openMemory, openPostgres } from '../../src/platform/storage.ts';
import { createMigratedDatabase } from './database.ts';
import { memoStorage } from './memo-storage.ts';

/** Runs one suite on each store. It gets the store's name, for `boot` or `openStorage`. */
export const onBothStores = (title, suite) =>
  describe.each(['memory', 'postgres'])(`${title} (%s)`, suite);

export const quietLogger = { info() {}, warn() {}, error() {} };

/** An empty store with no HTTP in front of it, for the current test. */
export async function openStorage(kind, { jobs = [], poolSize = 10, url } = {}) {
  if (kind === 'postgres') url ??= await createMigratedDatabase();
  const features = featuresWith({ features: [memoStorage] });
  const telemetry = { logger: quietLogger, trace: noTracing.trace };
  const storage = url
    ? await openPostgres({ url, poolSize, pooler: false }, jobs, telemetry, features)
    : openMemory(jobs, features);
  onTestFinished(storage.close);
  return { ...storage, url };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
