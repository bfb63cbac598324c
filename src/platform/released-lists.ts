import { existsSync } from 'node:fs'; // sample
import type { AnyRoute } from '../api/shared/route.ts';
import type { Seed } from '../application/shared/seed.ts';
import { notices } from '../features/notices.ts'; // notices
import { webhooks } from '../features/webhooks.ts'; // webhooks
import { core } from './core.ts';
import type { AnyFeature } from './feature.ts';

/** The src/features.ts of the first two releases, which has a list for each kind of thing. */
export interface ReleasedLists {
  readonly migrationSets: readonly string[];
  readonly postgresRepositories: AnyFeature['postgres'];
  readonly memoryRepositories: AnyFeature['memory'];
  readonly routes: readonly AnyRoute[];
  readonly seeds: readonly Seed<never>[];
  /** The first has none. */
  readonly features?: readonly AnyFeature[];
}

// sample:start
// The lists of format 1 cannot name the desk's settings and jobs, so we add them. The import is not
// static, because a team that has kept the desk of that format has no such file.
const deskFile = new URL(import.meta.url.replace('platform/released-lists', 'features/desk'));
const sample = existsSync(deskFile) && ((await import(deskFile.href)) as { desk: AnyFeature });
const unnamedIn = ({ features, migrationSets }: ReleasedLists): AnyFeature[] =>
  sample && !features && migrationSets.includes('desk') ? [sample.desk] : [];

// sample:end
const inTheLists = { postgres: undefined, memory: undefined, routes: [], seed: undefined };

/** The features that the lists stand for, with the core and those that came with every service. */
export function featuresIn(lists: ReleasedLists): AnyFeature[] {
  // The core and the desk bring their own storage and routes, which the lists name already.
  const once = (one: AnyFeature): AnyFeature =>
    lists.migrationSets.includes(one.migrations ?? '') ? { ...one, ...inTheLists } : one;
  return [
    ...lists.migrationSets.map((migrations) => ({ migrations })),
    ...lists.seeds.map((seed) => ({ seed })),
    {
      postgres: lists.postgresRepositories,
      memory: lists.memoryRepositories,
      routes: lists.routes,
    },
    ...unnamedIn(lists).map(once), // sample
    ...[...(lists.features ?? []), core].map(once),
    notices, // notices
    webhooks, // webhooks
  ];
}
