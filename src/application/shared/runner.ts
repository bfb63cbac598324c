import { err, Err, Ok } from 'neverthrow';
import { isFailure, type Failure, type Warning } from '../../domain/shared/declaration.ts';
import {
  fail,
  fromResult,
  isOutcome,
  succeed,
  warningsOf,
  type Outcome,
} from '../../domain/shared/outcome.ts';
import type { ErrorOf, ValueOf, WarningOf } from '../../domain/shared/outcome-types.ts';

/** What a use case's generator yields. */
export type Step = Err<never, Failure> | Warning;

type IsAny<T> = 0 extends 1 & T ? true : false;

/** An Outcome is a Result too, so it is told apart first. */
export interface IsOutcome {
  readonly mapWarnings: unknown;
}

// What is yielded or returned, taken apart.
export type ErrorIn<S> =
  IsAny<S> extends true
    ? never
    : S extends IsOutcome
      ? ErrorOf<S>
      : S extends Err<unknown, infer E extends Failure>
        ? E
        : Extract<S, Failure>;

export type WarningIn<S> =
  IsAny<S> extends true ? never : S extends IsOutcome ? WarningOf<S> : Extract<S, Warning>;

export type ValueIn<R> =
  IsAny<R> extends true
    ? R
    : R extends IsOutcome
      ? ValueOf<R>
      : R extends Ok<infer T, unknown>
        ? T
        : Exclude<R, Err<unknown, unknown> | Failure>;

/** A failed Outcome is yielded whole. It stands for its warnings, and then its error. */
export const stepsIn = (step: Step | Outcome<never>): Iterable<Step> =>
  isOutcome(step)
    ? [...warningsOf(step), ...(step.isErr() ? [err(step.error.error)] : [])]
    : [step];

/** What a use case returns may be an error, a Result or an Outcome. None passes for a plain value. */
export function toOutcome(returned: unknown): Outcome<unknown> {
  if (isOutcome(returned)) return returned;
  if (returned instanceof Ok || returned instanceof Err)
    return fromResult(returned as Ok<unknown, Failure>);
  return isFailure(returned) ? fail(returned) : succeed(returned);
}

/** Runs the steps to their end or their first error, and adds their warnings to the list. */
export async function follow(
  running: AsyncGenerator<Step, unknown>,
  warnings: Warning[],
): Promise<Outcome<unknown>> {
  let error: Failure | undefined;
  let next = await running.next();
  while (!next.done) {
    let stops = false;
    for (const step of stepsIn(next.value)) {
      if ('error' in step) [error, stops] = [error ?? step.error, true];
      else warnings.push(step);
    }
    // To return lets its `finally` blocks run, and warn.
    next = await (stops ? running.return(undefined) : running.next());
  }
  const ended = error ? fail(error) : toOutcome(next.value);
  return warnings.length === 0 ? ended : succeed(undefined, warnings).chain(() => ended);
}
