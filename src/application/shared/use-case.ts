import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import { warningsOf, type Outcome } from '../../domain/shared/outcome.ts';
import { attribute } from '../platform/event-warnings.ts';
import type { BadReturn, BadYield, Unless } from '../platform/mistakes.ts';
import { NOTES, type Notes } from '../platform/notes.ts';
import {
  follow,
  type ErrorIn,
  type Step,
  type ValueIn,
  type WarningIn,
} from '../platform/steps.ts';
import type { Waits } from './calls.ts';
import type { Context, UseCaseIn } from './context.ts';
import type { PublishedEvent } from './event.ts';
import { running, type Running } from './running.ts';

/** @public */
export type { Context, JobContext, LookupContext } from './context.ts';
/** @public */
export type { PublishedEvent } from './event.ts';

/** @public */
export type UseCase<Input, Repositories, T, E extends Failure, W extends Warning> = UseCaseIn<
  Context<Repositories>,
  Input,
  T,
  E,
  W
>;

/** A use case that waits needs a context with `lookups`, also if it got the port some other way. */
type Needed<C, S> = Waits extends S ? C & { readonly lookups: unknown } : C;

/**
 * The condition always holds. Without it the compiler would postpone the call of `useCase`, as it
 * does for any that gives a function, and infer one that is written inside its endpoint too late.
 */
type Callable<Input, C, T, E extends Failure, W extends Warning> = [T] extends [unknown]
  ? (input: Input, context: C) => Running<T, E, W>
  : never;

type AnyContext = Partial<Pick<Context, 'publish'>> & { readonly [NOTES]?: Notes };
type Steps = (input: unknown, context?: AnyContext) => AsyncGenerator<Step, unknown>;

async function run(steps: Steps, input: unknown, context?: AnyContext): Promise<Outcome<unknown>> {
  const notes = context?.[NOTES];
  if (!notes) return follow(steps(input, context), []);

  const events: PublishedEvent[] = [];
  function publish(event: PublishedEvent): void {
    context?.publish?.(event);
    events.push(event);
  }
  // Until there is an Outcome to hold them, the warnings are in the request's notes.
  const warnings: Warning[] = [];
  notes.lists.push(warnings);
  const outcome = await follow(
    steps(input, context.publish ? { ...context, publish } : context),
    warnings,
  );
  notes.lists = notes.lists.filter((list) => list !== warnings);
  attribute(notes.ofEvents, events, warningsOf(outcome));
  return outcome;
}

/**
 * Turns a generator into a use case. `yield*` takes a step that may fail or warn, `yield` notes a
 * warning, and `return` ends with a value or an error. The errors and warnings are inferred, so
 * their types hold exactly what the steps can produce.
 */
export function useCase<Input, S, R, C = Context>(
  this: NoInfer<Unless<BadYield<S> | BadReturn<R>>>,
  steps: (input: Input, context: C) => AsyncGenerator<S, R>,
): Callable<Input, Needed<C, S>, ValueIn<R>, ErrorIn<S | R>, WarningIn<S | R>>;
export function useCase(steps: Steps): (input: unknown, context?: AnyContext) => Running<unknown> {
  return (input, context) => running(run(steps, input, context));
}
