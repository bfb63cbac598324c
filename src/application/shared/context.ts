import type { Actor } from '../../domain/shared/actor.ts';
import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import type { Checked } from '../../domain/shared/id.ts';
import type { Outcome } from '../../domain/shared/outcome.ts';
import type { ExpectedVersions } from '../../domain/shared/version.ts';
import type { Calls } from './calls.ts';
import type { PublishedEvent } from './event.ts';
import type { Running } from './running.ts';

// The context that a use case asks for decides where it can run. Code that may be rolled back or
// run again gets a `Context`, which has no way to another system.

interface PlainSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void, options?: { once?: boolean }): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}
type UnlessNodeHasIt = typeof globalThis extends { AbortController: unknown }
  ? object
  : PlainSignal;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- this layer has none of Node's types
  interface AbortSignal extends UnlessNodeHasIt {}
}

/** A use case that runs in a context of type `C`. */
export type UseCaseIn<C, Input, T, E extends Failure = Failure, W extends Warning = Warning> = (
  input: Input,
  context: C,
) => Promise<Outcome<T, E, W>>;

/** As much of a job as it takes to queue one. */
export interface Queueable<Payload> {
  readonly queue: string;
  readonly useCase?: (payload: Payload, context: never) => unknown;
}

/**
 * Members that the platform always gives, and that a context which is built by hand may leave out.
 * They stay optional, but are used with no check: a mapped member that mentions `void` gets no `undefined`.
 */
type Supplied<Members> = {
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- see above
  [Name in keyof Members]: NonNullable<Members[Name]> | (NonNullable<Members[Name]> & void);
};

interface Cancels {
  /** Removes the job that was queued with this key, if there is one, and if the write commits. */
  readonly cancel?: (job: Queueable<never>, key: string) => void;
}

interface Aborts {
  /** Aborted at the attempt's time limit, and when a stop cuts the attempt off. */
  readonly signal?: AbortSignal;
}

interface Basics<Repositories> {
  readonly store: Repositories;
  readonly now: () => Date;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller names the kind of id
  readonly newId: <Id extends Checked<string>>() => Id;
}

/** All that a use case may touch. In a write, the repositories in `store` share one transaction. */
export interface Context<Repositories = unknown> extends Basics<Repositories>, Supplied<Cancels> {
  readonly actor: Actor;
  readonly expectedVersions: ExpectedVersions;
  /** The write will be rolled back. Ask only to spare what no rollback gives back, such as a number. */
  readonly dryRun?: boolean;
  /** Announces the event if, and only if, the write commits. */
  readonly publish: (event: PublishedEvent) => void;
  /**
   * Queues the job if, and only if, the write commits. It runs at once, or from the time `at`. With a
   * `key`, it replaces the job of the same name and key.
   */
  readonly enqueue: <J extends Queueable<never>>(
    job: J,
    payload: Parameters<NonNullable<J['useCase']>>[0],
    options?: { readonly at?: Date; readonly key?: string },
  ) => void;
}

/** For a read, and for what a write does `before` its transaction. `store` is for reading. */
export interface LookupContext<
  Repositories = unknown,
  Lookups = unknown,
> extends Basics<Repositories> {
  readonly actor: Actor;
  /** Calls to other systems that change nothing there. */
  readonly lookups: Calls<Lookups>;
}

/** For a job. `store` is for reading. */
export interface JobContext<Repositories = unknown, Effects = unknown, Lookups = unknown>
  extends Basics<Repositories>, Supplied<Aborts> {
  /** The same on every attempt, so it can be the other system's idempotency key. */
  readonly jobId: string;
  readonly lookups: Calls<Lookups>;
  /** Calls that change something in another system. */
  readonly effects: Calls<Effects>;
  /** Runs a use case as one write, by the actor `system`. An error rolls it back. */
  readonly transaction: <Input, T, E extends Failure, W extends Warning>(
    useCase: UseCaseIn<Context<Repositories>, Input, T, E, W>,
    input: NoInfer<Input>,
  ) => Running<T, E, W>;
}
