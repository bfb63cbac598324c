import type { Call } from '../api/shared/route.ts';
import type { CoreRepositories } from '../application/platform/runtime.ts';
import type { Calls } from '../application/shared/calls.ts';

// What a list of features brings, and what it needs, worked out by the compiler.

export type LookupsOf<Features> = Features extends readonly [infer First, ...infer Rest]
  ? (First extends { lookups?: (settings: never) => infer Lookups } ? Calls<Lookups> : unknown) &
      LookupsOf<Rest>
  : unknown;

export type RepositoriesOf<Features> = Features extends readonly [infer First, ...infer Rest]
  ? (First extends { postgres?: (session: never) => infer Own } ? Own : unknown) &
      RepositoriesOf<Rest>
  : CoreRepositories;

type RoutesIn<F> = F extends { routes?: readonly (infer Route)[] } ? Route : never;
type JobsIn<F> = F extends { jobs?: (settings: never) => readonly (infer Job)[] } ? Job : never;

// Each is in a box, as `unknown` would swallow the rest of the union.
type RepositoryNeeds<User> = User extends { handle: (call: Call<infer R>, actor: never) => unknown }
  ? [R]
  : User extends { useCase: (payload: never, context: infer C) => unknown }
    ? [C extends { store: infer R } ? R : unknown]
    : User extends { changelog?: (store: infer R) => unknown }
      ? [R]
      : never;
type LookupNeeds<Route> = Route extends { lookups?: (lookups: infer L) => void } ? [L] : never;

/** The names that are not there, or are of another type. */
type Unmet<Needs, Brought> = Needs extends [infer Needed]
  ? { [Name in keyof Needed]-?: Brought extends Pick<Needed, Name> ? never : Name }[keyof Needed]
  : never;

type Named<Kind extends string, Names> = [Names] extends [never]
  ? never
  : { [Key in Kind | 'cure']: Key extends Kind ? Names : 'list the feature that brings it' };

/** Never, for a list that lacks nothing. */
export type Missing<Features extends readonly unknown[], Repositories, F = Features[number]> =
  | Named<
      'repository',
      Unmet<RepositoryNeeds<F> | RepositoryNeeds<RoutesIn<F> | JobsIn<F>>, Repositories>
    >
  | Named<'lookup', Unmet<LookupNeeds<RoutesIn<F>>, LookupsOf<Features>>>;
