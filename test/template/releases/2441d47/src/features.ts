import { bankRoutes } from './api/invoices/bank-routes.ts';
import { invoiceRoutes } from './api/invoices/routes.ts';
import { platformRoutes } from './api/platform/routes.ts';
import type { Route } from './api/shared/route.ts';
import { seedInvoices } from './application/invoices/seed-invoices.ts';
import type { PlatformRepositories } from './application/shared/platform.ts';
import type { Seed } from './application/shared/seed.ts';
import { memoryInvoices } from './infrastructure/invoices/memory-invoices.ts';
import { postgresInvoices } from './infrastructure/invoices/postgres-invoices.ts';
import type { MemorySession } from './infrastructure/memory/store.ts';
import { memoryPlatform, postgresPlatform } from './infrastructure/platform/repositories.ts';
import type { PostgresSession } from './infrastructure/postgres/session.ts';

// The only file that names the features. Each has one entry in each list that it needs.

export const postgresRepositories = (session: PostgresSession) => ({
  invoices: postgresInvoices(session),
  ...postgresPlatform(session),
});

/** The return type makes a repository that is missing from this store a compile error. */
export const memoryRepositories = (
  session: MemorySession,
): ReturnType<typeof postgresRepositories> => ({
  invoices: memoryInvoices(session),
  ...memoryPlatform(session),
});

export type Repositories = ReturnType<typeof postgresRepositories> & PlatformRepositories;

/** Folders of `drizzle/`, in the order in which they are applied. */
export const migrationSets = ['platform', 'invoices'];

export const routes: Route<Repositories>[] = [...invoiceRoutes, ...bankRoutes, ...platformRoutes];

export const seeds: Seed<Repositories>[] = [seedInvoices];
