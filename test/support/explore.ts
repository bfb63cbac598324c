import { expect, test } from 'vitest';
import { openDatabase } from './explore/database.ts';
import { findLeak } from './explore/leaks.ts';
import { findRace } from './explore/races.ts';
import { timeout } from './stores-agree/compare.ts';

// Each takes the endpoints whose path begins with `path`, and makes requests from their schemas.
// docs/recipes/races-and-leaks.md has the options, and says what these tests cannot find.

async function expectNone(finding) {
  const found = await finding;
  if (found) expect.fail(found);
  expect(found).toBeUndefined();
}

/** Fails if two requests that are sent to Postgres at once end as no order of them would. */
export const testRaces = (path, options) =>
  test(`${path} has no race`, { timeout }, () => expectNone(findRace(path, options)));

/** Fails if what a caller is told depends on a stranger's data, or a stranger changes it. */
export const testIsolation = (path, options) =>
  test(`${path} keeps each ${options?.by} apart`, { timeout }, () =>
    expectNone(findLeak(path, options)),
  );

const databases = new WeakMap();

/** Sends requests so that they are sure to overlap, to a service that `boot('postgres')` gave. */
export async function atOnce(api, sends) {
  if (!databases.has(api)) databases.set(api, await openDatabase(api.databaseUrl));
  return (await databases.get(api).overlap(sends)).answers;
}
