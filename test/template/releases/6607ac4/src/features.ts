import { deskRoutes } from './api/desk/routes.ts';
import { parcelRoutes } from './api/parcels/routes.ts';
import { platformRoutes } from './api/platform/routes.ts';
import type { Route } from './api/shared/route.ts';
import { seedDesk } from './application/desk/seed-desk.ts';
import type { PlatformRepositories } from './application/shared/platform.ts';
import type { Seed } from './application/shared/seed.ts';
import { desk } from './features/desk.ts';
import { parcels } from './features/parcels.ts';
import { memoryDesk, postgresDesk } from './infrastructure/desk/repositories.ts';
import { memoryParcels } from './infrastructure/parcels/memory-parcels.ts';
import { postgresParcels } from './infrastructure/parcels/postgres-parcels.ts';
import type { MemorySession } from './infrastructure/memory/store.ts';
import { memoryPlatform, postgresPlatform } from './infrastructure/platform/repositories.ts';
import type { PostgresSession } from './infrastructure/postgres/session.ts';
import type { AnyFeature, LookupsOf } from './platform/feature.ts';

// The only file that names the features. Each has one entry in each list that it needs.

export const postgresRepositories = (session: PostgresSession) => ({
  parcels: postgresParcels(session),
  ...postgresDesk(session),
  ...postgresPlatform(session),
});

/** The return type makes a repository that is missing from this store a compile error. */
export const memoryRepositories = (
  session: MemorySession,
): ReturnType<typeof postgresRepositories> => ({
  parcels: memoryParcels(session),
  ...memoryDesk(session),
  ...memoryPlatform(session),
});

export type Repositories = ReturnType<typeof postgresRepositories> & PlatformRepositories;

/** Folders of `drizzle/`, in the order in which they are applied. */
export const migrationSets = ['platform', 'desk', 'parcels'];

export const routes: Route<Repositories, LookupsOf<typeof features>>[] = [
  ...parcelRoutes,
  ...deskRoutes,
  ...platformRoutes,
];

export const seeds: Seed<Repositories>[] = [seedDesk];

/** What features add to the running service: settings, ports to other systems, jobs and more. */
export const features = [desk, parcels] as const satisfies AnyFeature<Repositories>[];
