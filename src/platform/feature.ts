import type { z } from 'zod';
import type { Middleware } from '../api/shared/exchange.ts';
import type { ApiVersion } from '../api/shared/identity.ts';
import type { AnyRoute, Deprecation } from '../api/shared/route.ts';
import type { Announcement, Change } from '../application/shared/announcement.ts';
import type { JobContext } from '../application/shared/context.ts';
import type { Job } from '../application/shared/job.ts';
import type { Unless } from '../application/shared/mistakes.ts';
import type { Seed } from '../application/shared/seed.ts';
import type { Actor } from '../domain/shared/actor.ts';
import type {
  ErrorDeclaration,
  Failure,
  WarningDeclaration,
} from '../domain/shared/declaration.ts';
import type { MemorySession } from '../infrastructure/memory/store.ts';
import type { PostgresSession } from '../infrastructure/postgres/session.ts';
import type { Missing, RepositoriesOf } from './needs.ts';

/** @public */
export type { LookupsOf } from './needs.ts';

/**
 * All that a feature adds to the service. Every part is optional. `R` is the repositories that it
 * needs, `Own` those that it brings, and `S` its own settings.
 */
export interface Feature<R, S, Lookups, Effects, Jobs, Own = object, Routes = AnyRoute> {
  /** Its folder in `drizzle/`. Folders are applied in the order of the features. */
  readonly migrations?: string;
  /** Its repositories, by name. Any feature may use them. */
  readonly postgres?: (session: PostgresSession) => Own;
  readonly memory?: (session: MemorySession) => NoInfer<Own>;
  /** The first route that matches a request wins. */
  readonly routes?: readonly Routes[];
  /** Its writes and its jobs' transactions act as if they ran one at a time, across processes. */
  readonly serializable?: boolean;
  readonly seed?: Seed<R>;
  /** Its environment variables, by name. A bad one stops the start. */
  readonly settings?: z.ZodType;
  /** Adapters whose calls change nothing in the other system. */
  readonly lookups?: (settings: S) => Lookups;
  /** Adapters whose calls do. Only a job gets them. */
  readonly effects?: (settings: S) => Effects;
  readonly jobs?: (settings: S) => readonly Jobs[];
  /** Removes up to `limit` rows that have expired, and says how many. Runs every five minutes. */
  readonly removeExpired?: (store: R, now: Date, limit: number) => Promise<number>;
  /** Runs before every route, and so before the token is checked. */
  readonly middleware?: (settings: S) => readonly Middleware[];
  readonly serviceWarnings?: {
    /** All that `read`, a middleware or an adapter may add. */
    readonly codes: readonly WarningDeclaration[];
    /** Is polled. Every API response carries what it gave last. */
    readonly read?: (store: R, now: Date, settings: S) => Promise<readonly Announcement[]>;
    /** What `read` gives is only for callers with this role. */
    readonly role?: string;
  };
  /** Entries for the feed at /changelog.atom. */
  readonly changelog?: (store: R) => Promise<readonly Change[]>;
  /** Gives the error that a thrown value stands for, or undefined to leave it to others. */
  readonly translator?: {
    readonly codes: readonly ErrorDeclaration[];
    readonly translate: (thrown: unknown) => Failure | undefined;
  };
  /** Keeps one person's idempotency keys in one tenant apart from their keys in another. */
  readonly tenantOf?: (actor: Actor) => string | undefined;
  readonly deprecatedVersions?: Partial<Record<ApiVersion, Deprecation>>;
}

type BothStores = Record<'postgres' | 'memory', unknown>;

/** Checks that both stores have every repository, and that the jobs have the ports that they use. */
export function feature<
  R,
  Schema extends z.ZodType = z.ZodType<object>,
  Lookups = object,
  Effects = object,
  Jobs extends Job = never,
  Own extends object = object,
  Routes extends AnyRoute = never,
>(
  parts: Feature<R, z.output<Schema>, Lookups, Effects, Jobs, Own, Routes> & {
    readonly settings?: Schema;
  } & (BothStores | Partial<Record<keyof BothStores, undefined>>),
): NoInfer<
  [Jobs] extends [Job<never, JobContext<never, Effects, Lookups>>]
    ? Feature<R, z.output<Schema>, Lookups, Effects, Jobs, Own, Routes>
    : 'A job of this feature needs a lookup or an effect that the feature does not provide'
>;
export function feature(parts: object): unknown {
  return parts;
}

type AnyPorts = Readonly<Record<'lookups' | 'effects', never>>;

/** A feature with its own types forgotten, in a service that has the repositories `R`. */
export type AnyFeature<R = never, Routes = AnyRoute> = Feature<
  R,
  never,
  object,
  object,
  Job<never, JobContext<R> & AnyPorts>,
  object,
  Routes
>;

/** What src/features.ts exports. */
export interface Service<R> {
  readonly features: readonly AnyFeature<R>[];
}

/**
 * Checks that some feature of the list brings each repository and lookup that another one uses. A
 * service that still has an earlier release's lists gives their `postgresRepositories` too.
 * @public
 */
export function service<const Features extends readonly AnyFeature[], Listed = unknown>(
  this: NoInfer<Unless<Missing<Features, RepositoriesOf<Features> & Listed>>>,
  features: Features,
  listed?: (session: never) => Listed,
): Service<RepositoriesOf<Features> & Listed>;
export function service(features: readonly AnyFeature[]): Service<never> {
  return { features };
}
