import { err, ok, type Err, type Result } from 'neverthrow';
import type { Failure, Warning } from './declaration.ts';

/** A Result with warnings on both sides: those noted before a failure are still worth having. */
export type Outcome<T, E extends Failure = Failure, W extends Warning = Warning> = Result<
  { readonly value: T; readonly warnings: readonly W[] },
  { readonly error: E; readonly warnings: readonly W[] }
>;

export function succeed<T, W extends Warning = never>(
  value: T,
  warnings: readonly W[] = [],
): Outcome<T, never, W> {
  return ok({ value, warnings });
}

export function fail<E extends Failure, W extends Warning = never>(
  error: E,
  warnings: readonly W[] = [],
): Outcome<never, E, W> {
  return err({ error, warnings });
}

export function warningsOf<W extends Warning>(outcome: Outcome<unknown, Failure, W>): readonly W[] {
  return outcome.isOk() ? outcome.value.warnings : outcome.error.warnings;
}

/** In a use case, `yield* unwrap(outcome)` notes the warnings, then gives the value or stops. */
export function* unwrap<T, E extends Failure, W extends Warning>(
  outcome: Outcome<T, E, W>,
): Generator<Err<never, E> | W, T> {
  yield* warningsOf(outcome);
  return outcome.isOk() ? outcome.value.value : yield* err(outcome.error.error);
}
