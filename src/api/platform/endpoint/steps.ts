import { contextFor } from '../../../application/platform/context.ts';
import { nextStep, type AnyUseCase, type Run } from '../../../application/platform/run.ts';
import type { Actor } from '../../../domain/shared/actor.ts';
import type { Failure, Warning } from '../../../domain/shared/declaration.ts';
import { fail, type Failed, type Outcome } from '../../../domain/shared/outcome.ts';
import { WORK_MS } from '../../shared/limits.ts';
import type { Call } from '../../shared/route.ts';

// What a read and a write have in common.

export const runOf = (
  { services, exchange }: Pick<Call, 'services' | 'exchange'>,
  actor: Actor,
): Run => ({
  runtime: services,
  actor,
  traceIds: exchange,
  warningLog: exchange.warningLog,
});

/** Runs a use case with no transaction, unless the step that gave its input has failed. */
export function runWithLookups(
  run: Run,
  name: string,
  useCase: AnyUseCase,
  input: Outcome<unknown>,
): Outcome<unknown> | Promise<Outcome<unknown>> {
  if (input.isErr()) return input;
  const { within, trace } = run.runtime;
  const { value, warnings } = input.value;
  return nextStep(run, warnings, () =>
    within(WORK_MS, () => trace(name, {}, () => useCase(value, contextFor(run)))),
  );
}

/** Ends the request with a step's error and warnings. */
export const stopWith = ({
  error: { error, warnings },
}: Failed<unknown, Failure, Warning>): Outcome<never> => fail(error, warnings);
