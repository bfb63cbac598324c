import { err, Err, ok, Ok, type Result } from 'neverthrow';
import type { Failure, Warning } from './declaration.ts';
import type { Lost, Outcome, OutcomeLike, Won } from './outcome-types.ts';

/** @public */
export type { Failed, Outcome, OutcomeLike, Succeeded } from './outcome-types.ts';

type Any = Outcome<unknown>;
type Plain = Result<unknown, unknown>;

class OutcomeOk extends Ok<Won<unknown, Warning>, never> {}
class OutcomeErr extends Err<never, Lost<Failure, Warning>> {}

export const isOutcome = (value: unknown): value is Any =>
  value instanceof OutcomeOk || value instanceof OutcomeErr;

export function succeed<T, W extends Warning = never>(
  value: T,
  warnings: readonly W[] = [],
): Outcome<T, never, W> {
  return new OutcomeOk({ value, warnings }) as never;
}

export function fail<E extends Failure, W extends Warning = never>(
  error: E,
  warnings: readonly W[] = [],
): Outcome<never, E, W> {
  return new OutcomeErr({ error, warnings }) as never;
}

export const fromResult = <T, E extends Failure>(result: Result<T, E>): Outcome<T, E, never> =>
  result.isOk() ? succeed(result.value) : fail(result.error);

export const warningsOf = <W extends Warning = never>(
  outcome: OutcomeLike<unknown, Failure, W>,
): readonly W[] => ('error' in outcome ? outcome.error : outcome.value).warnings;

/** The same value or error, with these warnings in place of its own. */
export const withWarnings = <T, E extends Failure, W extends Warning>(
  outcome: OutcomeLike<T, E>,
  warnings: readonly W[],
): Outcome<T, E, W> =>
  'error' in outcome ? fail(outcome.error.error, warnings) : succeed(outcome.value.value, warnings);

/** All the values, or the first error. Either way, with the warnings of every one. */
export function combine<T, E extends Failure = never, W extends Warning = never>(
  outcomes: readonly OutcomeLike<T, E, W>[],
): Outcome<T[], E, W> {
  const warnings = outcomes.flatMap(warningsOf);
  const values: T[] = [];
  for (const outcome of outcomes) {
    if ('error' in outcome) return fail(outcome.error.error, warnings);
    values.push(outcome.value.value);
  }
  return succeed(values, warnings);
}

/** `yield* unwrap(outcome)` is `yield* outcome`, and takes a plain Result of that shape too. */
export function* unwrap<T = never, E extends Failure = never, W extends Warning = never>(
  outcome: OutcomeLike<T, E, W>,
): Generator<Err<never, E> | W, T> {
  yield* warningsOf(outcome);
  return 'error' in outcome ? yield* err(outcome.error.error) : outcome.value.value;
}

function isOutcomeLike(result: Plain): result is OutcomeLike<unknown> {
  const [name, side] = result.isOk() ? ['value', result.value] : ['error', result.error];
  const { warnings } = Object(side) as { warnings?: unknown };
  const isWarning = (one: unknown): boolean => 'severity' in Object(one);
  return Array.isArray(warnings) && name in Object(side) && warnings.every(isWarning);
}

/** For a step that gives a Result of its own. */
function following(before: Any, next: Plain): Plain {
  if (!isOutcomeLike(next)) return next;
  return withWarnings(next, [...new Set([...warningsOf(before), ...warningsOf(next)])]);
}

/** For a step that changes one side, and may have changed its warnings too. */
function changed(before: Any, next: Plain): Plain {
  if (!isOutcomeLike(next)) return next;
  const after = warningsOf(next);
  const left = warningsOf(before).filter(({ code }) => !after.some((one) => one.code === code));
  return withWarnings(next, [...left, ...after]);
}

// What both sides add to neverthrow's methods, and those that would leave a warning behind. The
// types are in outcome-types.ts.
const methods: Record<PropertyKey, (this: Any, step: never) => unknown> = {
  *[Symbol.iterator]() {
    // A failure yields itself, as an Err does, so that neverthrow's `safeTry` can end with it.
    return this.isOk() ? yield* unwrap(this) : ((yield this) as never);
  },
  mapValue(change: (value: unknown) => unknown) {
    return this.isOk() ? succeed(change(this.value.value), this.value.warnings) : this;
  },
  mapWarnings(change: (warning: Warning) => Warning) {
    return withWarnings(
      this,
      warningsOf(this).map((warning) => change(warning)),
    );
  },
  chain(next: (value: unknown) => Plain) {
    return this.isOk() ? following(this, next(this.value.value)) : this;
  },
  map(change: (won: unknown) => unknown) {
    return this.isOk() ? changed(this, ok(change(this.value))) : this;
  },
  mapErr(change: (lost: unknown) => unknown) {
    return this.isErr() ? changed(this, err(change(this.error))) : this;
  },
  andThen(next: (won: unknown) => Plain) {
    return this.isOk() ? following(this, next(this.value)) : this;
  },
  orElse(next: (lost: unknown) => Plain) {
    return this.isErr() ? following(this, next(this.error)) : this;
  },
  andThrough(check: (won: unknown) => Plain) {
    if (!this.isOk()) return this;
    const checked = following(this, check(this.value));
    return isOutcome(checked)
      ? checked.mapValue(() => this.value.value)
      : checked.map(() => this.value);
  },
  andTee(effect: (won: unknown) => unknown) {
    return this.isOk() ? following(this, ok(this.value).andTee(effect)) : this;
  },
  orTee(effect: (lost: unknown) => unknown) {
    return this.isErr() ? following(this, err(this.error).orTee(effect)) : this;
  },
};
for (const { prototype } of [OutcomeOk, OutcomeErr])
  Object.defineProperties<object>(prototype, Object.getOwnPropertyDescriptors(methods));
