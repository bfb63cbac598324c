import { versionsOf, withLaterVersions } from '../api/platform/docs/versions.ts';
import { documentRoute } from '../api/platform/pages/reference.ts';
import { versionIn } from '../api/shared/identity.ts';
import { isApiPath, type AnyRoute, type Codes, type Deprecation } from '../api/shared/route.ts';
import type { PlatformRepositories } from '../application/shared/platform.ts';
import * as team from '../features.ts';
import { core } from './core.ts';
import type { AnyFeature, Service } from './feature.ts';
import { featuresIn, type ReleasedLists } from './released-lists.ts';

// What the service consists of, whatever its settings. The API's documents are made from this.

type RepositoriesIn<File> = PlatformRepositories &
  (File extends { default: Service<infer R> } ? R : unknown) &
  (File extends { postgresRepositories: (session: never) => infer R } ? R : unknown);

export type Repositories = RepositoriesIn<typeof team>;

type Listed = AnyFeature<Repositories, AnyRoute<Repositories>>;

/** What a test, or a program that embeds the service, adds to it. */
export interface Extras {
  readonly routes?: readonly AnyRoute<Repositories>[];
  readonly features?: readonly AnyFeature<Repositories>[];
}

// A service from an earlier release has lists, and may have a `service` beside them.
const file: { default?: Service<never> } & Partial<ReleasedLists> = team;
const lists = file.migrationSets && (file as ReleasedLists);
const named = file.default?.features ?? [];
// The compiler has checked each against the repositories, in src/features.ts.
const listed = (lists ? [...featuresIn(lists), ...named] : [...named, core]) as Listed[];

export const featuresWith = ({ features = [] }: Extras = {}): Listed[] => [
  ...new Set([...listed, ...(features as Listed[])]),
];

/** Folders of `drizzle/`, in the order in which they are applied. */
export const migrationSets = [
  ...new Set([core, ...listed].flatMap(({ migrations }) => migrations ?? [])),
];

/**
 * Whether it may date from the first release, whose tests need not prove each code. That release's
 * tutorial adds to the notices, so in such a service it is any route but those of later features.
 */
export const isReleased = ({ handle }: AnyRoute): boolean =>
  lists !== undefined &&
  !lists.features &&
  !named.some(({ routes = [] }) => routes.some((route) => route.handle === handle));

function addedTo({ access, path }: AnyRoute, features: readonly AnyFeature[]): Codes {
  const reaches = ({ role, read }: NonNullable<AnyFeature['serviceWarnings']>): boolean =>
    read ? isApiPath(path) && !(role && access) : access !== 'probe';
  return {
    errors: features.flatMap(({ translator }) => translator?.codes ?? []),
    warnings: features.flatMap(({ serviceWarnings: added }) =>
      added && reaches(added) ? added.codes : [],
    ),
  };
}

function deprecationAt(path: string, features: readonly AnyFeature[]): Deprecation | undefined {
  const version = versionIn(path);
  return (
    version && features.map(({ deprecatedVersions }) => deprecatedVersions?.[version]).find(Boolean)
  );
}

/** Every route of every version. */
export function routesWith(extras: Extras = {}): AnyRoute<Repositories>[] {
  const features = featuresWith(extras);
  const declared = [
    ...features.flatMap(({ routes = [], serializable }) =>
      routes.map((route) => ({ ...route, serializable })),
    ),
    ...(extras.routes ?? []),
  ];
  return withLaterVersions<Repositories>([
    ...declared,
    ...versionsOf(declared).map(documentRoute),
  ]).map((route) => ({
    ...route,
    added: addedTo(route, features),
    versionDeprecated: deprecationAt(route.path, features),
  }));
}
