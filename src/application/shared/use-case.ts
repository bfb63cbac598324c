import type { Err } from 'neverthrow';
import type { Actor } from '../../domain/shared/actor.ts';
import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import type { Checked } from '../../domain/shared/id.ts';
import { fail, succeed, type Outcome } from '../../domain/shared/outcome.ts';
import type { ExpectedVersions } from '../../domain/shared/version.ts';
import { Interrupted } from './thrown.ts';

/** Something that other systems may want to know about. `data` goes out as JSON. */
export interface PublishedEvent {
  readonly type: string;
  readonly data: object;
}

/** All that a use case may touch. In a write, the repositories in `store` share one transaction. */
export interface Context<Repositories = unknown> {
  readonly actor: Actor;
  readonly store: Repositories;
  readonly expectedVersions: ExpectedVersions;
  readonly now: () => Date;
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller names the kind of id
  readonly newId: <Id extends Checked<string>>() => Id;
  /** Announces the event if, and only if, the write commits. */
  readonly publish: (event: PublishedEvent) => void;
}

export type UseCase<Input, Repositories, T, E extends Failure, W extends Warning> = (
  input: Input,
  context: Context<Repositories>,
) => Promise<Outcome<T, E, W>>;

type Step = Err<never, Failure> | Warning;
type ErrorIn<S> = S extends Err<never, infer E extends Failure> ? E : never;

/**
 * Turns a generator into a use case. `yield*` a Result to unwrap it or stop; `yield` a warning to
 * note it and go on. Both unions are inferred, so they hold exactly what the steps can produce.
 */
export function useCase<Input, Repositories, S extends Step, T>(
  steps: (input: Input, context: Context<Repositories>) => AsyncGenerator<S, T>,
): UseCase<Input, Repositories, T, ErrorIn<S>, Extract<S, Warning>>;
export function useCase(
  steps: (input: unknown, context: Context) => AsyncGenerator<Step, unknown>,
): UseCase<unknown, unknown, unknown, Failure, Warning> {
  return async (input, context) => {
    const running = steps(input, context);
    const warnings: Warning[] = [];
    try {
      for (;;) {
        const step = await running.next();
        if (step.done) return succeed(step.value, warnings);
        if ('error' in step.value) {
          await running.return(undefined); // Lets its `finally` blocks run.
          return fail(step.value.error, warnings);
        }
        warnings.push(step.value);
      }
    } catch (thrown) {
      throw Interrupted.keeping(warnings, thrown);
    }
  };
}
