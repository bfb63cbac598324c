import { inject, onTestFinished } from 'vitest';
import { makeDatabase } from './servers.ts';

export { sql } from './servers.ts';

/** A database with no tables, for the current test. */
export async function createDatabase(options = '') {
  const { url, drop } = await makeDatabase(inject('postgres').url, options);
  onTestFinished(drop);
  return url;
}

export const createMigratedDatabase = () =>
  createDatabase(`template ${inject('postgres').template}`);
