import type { Err, Ok, Result } from 'neverthrow';
import type { Failure, Warning } from './declaration.ts';

/** A Result with warnings on both sides: those noted before a failure are still worth having. */
export type Outcome<T, E extends Failure = Failure, W extends Warning = Warning> =
  Succeeded<T, E, W> | Failed<T, E, W>;

export interface Won<T, W> {
  readonly value: T;
  readonly warnings: readonly W[];
}

export interface Lost<E, W> {
  readonly error: E;
  readonly warnings: readonly W[];
}

/** An Outcome, or a plain `ok({ value, warnings })` or `err({ error, warnings })`. */
export type OutcomeLike<T, E extends Failure = Failure, W extends Warning = Warning> =
  Outcome<T, E, W> | Result<Won<T, W>, Lost<E, W>>;

/** For inferring a step's own type. With `OutcomeLike` there, its `ok(…)` would get every code. */
export type OutcomeShape =
  | { readonly value: { readonly value: unknown; readonly warnings: { length: number } } }
  | { readonly error: { readonly error: Failure; readonly warnings: { length: number } } };

// With `Readonly` in it, typescript-eslint lets each pass where an instance of Ok or Err is wanted.
export type Succeeded<T, E extends Failure, W extends Warning> = Methods<T, E, W> &
  Readonly<{ value: Won<T, W> }>;

export type Failed<T, E extends Failure, W extends Warning> = Methods<T, E, W> &
  Readonly<{ error: Lost<E, W> }>;

// Without each `out`, the compiler would take seconds to work that out for every layer.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- only an interface can say `out`
interface Methods<out T, out E extends Failure, out W extends Warning> extends AllMethods<
  T,
  E,
  W
> {}

/** Ours come first, so the compiler takes them for a step that gives an Outcome. */
type AllMethods<T, E extends Failure, W extends Warning> = KeepingWarnings<T, E, W> &
  Yieldable<Err<never, E> | W, T> &
  Omit<Ok<Won<T, W>, Lost<E, W>>, 'value' | 'isOk' | 'isErr' | typeof Symbol.iterator>;

interface Yieldable<Step, T> {
  /** Lets it pass for a Result, whose iterator has other types. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- that is its purpose
  [Symbol.iterator]<OfAResult = Generator<Step, T>>(): OfAResult;
  /** `yield* outcome` notes the warnings, then gives the value or stops. */
  [Symbol.iterator](): OwnIterator<Step, T>;
}

/** Inference reads the last overload. It must learn from it for an Iterable, and not for a Result. */
interface OwnIterator<Step, T> extends Iterator<Step, T> {
  /** Never there. Only with a member that a Generator lacks does the compiler see no likeness. */
  readonly isNoGenerator: true;
}

interface KeepingWarnings<T, E extends Failure, W extends Warning> {
  isOk(): this is Succeeded<T, E, W>;
  isErr(): this is Failed<T, E, W>;

  mapValue<U>(change: (value: T) => U): Outcome<U, E, W>;
  mapWarnings<X extends Warning>(change: (warning: W) => X): Outcome<T, E, X>;
  /** Goes on with the value. The result has the warnings of both steps. */
  chain<U = never, F extends Failure = never, X extends Warning = never>(
    next: (value: T) => Outcome<U, F, X>,
  ): Outcome<U, E | F, W | X>;

  // neverthrow's own methods. Their step gets the value or the error together with the warnings.
  map<U, X extends Warning = never>(change: (won: Won<T, W>) => Won<U, X>): Outcome<U, E, W | X>;
  mapErr<F extends Failure, X extends Warning = never>(
    change: (lost: Lost<E, W>) => Lost<F, X>,
  ): Outcome<T, F, W | X>;
  mapErr<F>(change: (lost: Lost<E, W>) => F): Untouched<T, W, never, F>;
  andThen<R extends OutcomeShape>(
    next: (won: Won<T, W>) => R,
  ): Outcome<ValueOf<R>, E | ErrorOf<R>, W | WarningOf<R>>;
  andThen<U = never, F extends Failure = never, X extends Warning = never>(
    next: (won: Won<T, W>) => Outcome<U, F, X>,
  ): Outcome<U, E | F, W | X>;
  andThrough<R extends OutcomeShape>(
    check: (won: Won<T, W>) => R,
  ): Outcome<T, E | ErrorOf<R>, W | WarningOf<R>>;
  orElse<R extends OutcomeShape>(
    next: (lost: Lost<E, W>) => R,
  ): Outcome<T | ValueOf<R>, ErrorOf<R>, W | WarningOf<R>>;
  orElse<R extends Result<unknown, unknown>>(
    next: (lost: Lost<E, W>) => R,
  ): Untouched<
    T,
    W,
    R extends Ok<infer U, unknown> ? U : never,
    R extends Err<unknown, infer F> ? F : never
  >;
  andTee(effect: (won: Won<T, W>) => unknown): Outcome<T, E, W>;
  orTee(effect: (lost: Lost<E, W>) => unknown): Outcome<T, E, W>;
}

/** A plain Result, except that a success which no step has touched still yields as an Outcome. */
type Untouched<T, W, U, F> = (
  | Omit<Ok<Won<T, W> | U, F>, typeof Symbol.iterator>
  | Omit<Err<Won<T, W> | U, F>, typeof Symbol.iterator>
) &
  Yieldable<Err<never, F> | W, T | U>;

export type ValueOf<R> = R extends { value: { value: infer T } } ? T : never;
export type ErrorOf<R> = R extends { error: { error: infer E extends Failure } } ? E : never;
export type WarningOf<R> = R extends
  | { value: { warnings: readonly (infer W extends Warning)[] } }
  | { error: { warnings: readonly (infer W extends Warning)[] } }
  ? W
  : never;
