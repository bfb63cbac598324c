import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import { warningsOf, type Outcome } from '../../domain/shared/outcome.ts';
import type { BadReturn, BadYield, Unless } from './mistakes.ts';
import { follow, type ErrorIn, type Step, type ValueIn, type WarningIn } from './runner.ts';
import type { Waits } from './calls.ts';
import type { Context, UseCaseIn } from './context.ts';
import type { PublishedEvent } from './event.ts';
import { running, type Running } from './running.ts';
import type { WarningLog } from './warning-log.ts';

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
type Needed<C, S> = Waits extends S ? C & { readonly lookups: unknown } : Given<C>;

/** The first release had no `enqueue`, so a context that is built by hand may lack it. */
type Given<C> = C extends Context<infer R> ? (Context<R> extends C ? GivenContext<R> : C) : C;
export type GivenContext<R> = Omit<Context<R>, 'enqueue'> & Partial<Pick<Context, 'enqueue'>>;

/**
 * The condition always holds. Without it the compiler would postpone the call of `useCase`, as it
 * does for any that gives a function, and infer one that is written inside its endpoint too late.
 */
type Callable<Input, C, T, E extends Failure, W extends Warning> = [T] extends [unknown]
  ? (input: Input, context: C) => Running<T, E, W>
  : never;

/** How the platform hears of every use case that a context is handed to, however deep. */
export interface Observer {
  readonly watch: WarningLog['watch'];
  /** Only in a transaction. It learns which warnings belong to which events. */
  readonly ended?: (events: readonly PublishedEvent[], warnings: readonly Warning[]) => void;
}

export const OBSERVER = Symbol('observer');

type AnyContext = Pick<Context, 'publish'> & { readonly [OBSERVER]?: Observer };
type Steps = (input: unknown, context?: AnyContext) => AsyncGenerator<Step, unknown>;

async function run(steps: Steps, input: unknown, context?: AnyContext): Promise<Outcome<unknown>> {
  const observer = context?.[OBSERVER];
  if (!observer) return follow(steps(input, context), []);

  const events: PublishedEvent[] = [];
  function publish(event: PublishedEvent): void {
    context?.publish(event);
    events.push(event);
  }
  const warnings: Warning[] = [];
  const stopWatching = observer.watch(warnings);
  const own = observer.ended ? { ...context, publish } : context;
  const outcome = await follow(steps(input, own), warnings);
  stopWatching(); // Not in a `finally`: after a throw, the log is all that has these warnings.
  observer.ended?.(events, warningsOf(outcome));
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
