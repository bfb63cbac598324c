import type { Err, Ok } from 'neverthrow';
import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import type { Waits } from './calls.ts';
import type { IsOutcome, Step } from './runner.ts';

// Each of these types is `never` for correct code. Otherwise it is a sentence that names the cure.

/** As a function's `this`, it makes the compiler print just that sentence, and only once. */
export type Unless<Mistake> = [Mistake] extends [never] ? unknown : Mistake;

export type BadYield<S> = unknown extends S
  ? never
  : S extends Step | Waits
    ? never
    : S extends Failure
      ? 'An error ends the use case: write return, not yield'
      : S extends IsOutcome | Ok<unknown, unknown> | Iterable<Step> | AsyncIterable<Step | Waits>
        ? 'A star is missing: write yield*, not yield'
        : S extends Err<unknown, unknown>
          ? 'This Result has no declared error: turn it into one with mapErr'
          : S extends (...given: never) => unknown
            ? 'Call the declaration to make a warning: write yield warning()'
            : 'A use case can yield only a warning. Wait for a promise with await';

export type BadReturn<R> = unknown extends R
  ? never
  : R extends IsOutcome
    ? never
    : R extends Warning
      ? 'A warning does not end the use case: write yield, not return'
      : R extends Err<unknown, infer E>
        ? E extends Failure
          ? never
          : 'This Result has no declared error: turn it into one with mapErr'
        : R extends { category: string; code: string } & ((...given: never) => unknown)
          ? 'Call the declaration to make an error: write return error()'
          : R extends Generator<Step> | AsyncGenerator<Step | Waits>
            ? 'These steps would never run: write return yield*'
            : never;

type Carrier = IsOutcome | Err<unknown, unknown> | Failure | Warning;

/** Whether an error or a warning is inside the value, up to three levels down. */
type HidesCodes<T, Depth extends unknown[] = []> = unknown extends T
  ? false
  : T extends Carrier
    ? true
    : Depth['length'] extends 3
      ? false
      : T extends Iterable<infer Item>
        ? T extends string | Generator
          ? false
          : HidesCodes<Item, [...Depth, 1]>
        : T extends PromiseLike<infer Later>
          ? HidesCodes<Later, [...Depth, 1]>
          : T extends (...given: never) => unknown
            ? false
            : T extends object
              ? { [Name in keyof T]-?: HidesCodes<T[Name], [...Depth, 1]> }[keyof T]
              : false;

/** For a value that no presenter looks at. */
export type BadValue<T> =
  true extends HidesCodes<T>
    ? 'The value holds a Result, an error or a warning that nobody would see: yield each one'
    : never;

/**
 * The compiler looks at a call twice, and the first time skips the callbacks. `Whole` is inferred
 * only the second time, so a check that waits for it sees every type, and causes no further errors.
 */
export type Seen<Whole> = [Whole] extends [never] ? Whole : unknown;
export type UnlessIn<Whole, Mistake> = unknown extends Whole ? unknown : Unless<Mistake>;
