import { err, type Err } from 'neverthrow';
import type { ErrorDeclaration, Failure, Warning } from '../../domain/shared/declaration.ts';
import type { FieldPath, Place } from '../../domain/shared/fault.ts';
import {
  stepsIn,
  toOutcome,
  type ErrorIn,
  type Step,
  type ValueIn,
  type WarningIn,
} from './runner.ts';
import type { Waits } from './calls.ts';

/** Whatever `yield*` takes: a Result, an Outcome, a call of a use case or of a port, or a helper. */
type Steps<S, T> = Iterable<S, T> | AsyncIterable<S, T>;

async function* each<S, T>(steps: Steps<S, T>): AsyncGenerator<S, T | undefined> {
  return yield* steps;
}

/** Passes the steps on. `change` may replace one, or answer with the steps to end with instead. */
async function* relay(
  steps: Steps<Step, unknown>,
  change: (step: Step) => Step | (() => unknown),
): AsyncGenerator<Step, unknown> {
  const inner = each(steps);
  let ending: (() => unknown) | undefined;
  try {
    let next = await inner.next();
    while (!next.done) {
      let stops = false;
      for (const step of stepsIn(next.value)) {
        const changed = change(step);
        if (typeof changed === 'function') [ending, stops] = [changed, true];
        else yield changed;
      }
      next = await (stops ? inner.return(undefined) : inner.next());
    }
    return ending ? yield* toOutcome(await ending()) : next.value;
  } finally {
    await inner.return(undefined);
  }
}

type Others<S, Code> =
  S extends Err<never, infer E>
    ? [Exclude<E, { code: Code }>] extends [never]
      ? never
      : Err<never, Exclude<E, { code: Code }>>
    : S;

type StepsOf<R> = ([ErrorIn<R>] extends [never] ? never : Err<never, ErrorIn<R>>) | WarningIn<R>;

/**
 * Handles one error of a step, so that it leaves the use case's errors. `handle` returns what a use
 * case may. The step's warnings are kept, and so is what it wrote before it failed.
 */
export function recover<S extends Step | Waits, T, Code extends ErrorIn<S>['code'], R>(
  steps: Steps<S, T>,
  error: ErrorDeclaration<Code>,
  handle: (error: Extract<ErrorIn<S>, { code: Code }>) => R | Promise<R>,
): AsyncGenerator<Others<S, Code> | StepsOf<R>, T | ValueIn<R>>;
export function recover(
  steps: Steps<Step, unknown>,
  { code }: ErrorDeclaration,
  handle: (error: never) => unknown,
): AsyncGenerator<unknown, unknown> {
  return relay(steps, (step) =>
    'error' in step && step.error.code === code ? () => handle(step.error as never) : step,
  );
}

/** Moves a warning or a fault below this field. */
export const below = <T extends Partial<Place>>(parent: FieldPath, located: T): T & Place => ({
  ...located,
  field: [...parent, ...(located.field ?? [])],
});

function errorBelow(parent: FieldPath, error: Failure): Failure {
  // A step may give a fault its whole path. One that begins with the parent stays where it is.
  const isThere = ({ field }: Place): boolean => parent.every((name, at) => field[at] === name);
  const faults = error.faults?.map((fault) => (isThere(fault) ? fault : below(parent, fault)));
  return { ...below(parent, error), ...(faults && { faults }) };
}

/** For one item of a bulk: the step's warnings and its error point below this field. */
export function inField<S extends Step | Waits, T>(
  field: FieldPath,
  steps: Steps<S, T>,
): AsyncGenerator<S, T>;
export function inField(
  field: FieldPath,
  steps: Steps<Step, unknown>,
): AsyncGenerator<Step, unknown> {
  return relay(steps, (step) =>
    'error' in step ? err(errorBelow(field, step.error)) : below<Warning>(field, step),
  );
}
