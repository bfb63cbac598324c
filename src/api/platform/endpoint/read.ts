import { contextFor } from '../../../application/platform/context.ts';
import { nextStep, type AnyUseCase, type Run } from '../../../application/platform/run.ts';
import type { Actor } from '../../../domain/shared/actor.ts';
import { fail, succeed, type Outcome } from '../../../domain/shared/outcome.ts';
import { apiRoot } from '../../shared/identity.ts';
import { WORK_MS } from '../../shared/limits.ts';
import type { Call, Success } from '../../shared/route.ts';
import { readInput } from '../input/read-input.ts';
import type { AnyEndpoint } from './declared.ts';
import { present } from './present.ts';

/** A request that changes nothing. It holds a connection only for each query. */
export async function read(
  endpoint: AnyEndpoint,
  call: Call,
  actor: Actor,
): Promise<Outcome<Success>> {
  const { id, before, useCase } = endpoint;
  const run = runOf(call, actor);

  // 1. Check the path, the query, the headers and the body.
  const request = await nextStep(run, [], () => readInput(call, apiRoot + endpoint.path, endpoint));
  let outcome = request.mapValue((parts) => endpoint.input(parts));

  // 2. Run `before`, and then the use case with its value. Both may call other systems.
  if (before) outcome = await runWithLookups(run, id, before, outcome);
  outcome = await runWithLookups(run, id, useCase, outcome);
  if (outcome.isErr()) return fail(outcome.error.error, outcome.error.warnings);

  // 3. Turn its value into the answer. Only a stream is waited for, up to its first piece.
  const { value, warnings } = outcome.value;
  const answer = present(endpoint, value, call, actor);
  const ready =
    answer instanceof Promise ? await run.runtime.within(WORK_MS, () => answer) : answer;
  return succeed(ready, warnings);
}

export const runOf = ({ services, exchange }: Call, actor: Actor): Run => ({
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
