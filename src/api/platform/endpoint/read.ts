import { nextStep } from '../../../application/platform/run.ts';
import type { Actor } from '../../../domain/shared/actor.ts';
import { fail, succeed, type Outcome } from '../../../domain/shared/outcome.ts';
import { apiRoot } from '../../shared/identity.ts';
import { WORK_MS } from '../../shared/limits.ts';
import type { Call, Success } from '../../shared/route.ts';
import { readInput } from '../input/read-input.ts';
import type { AnyEndpoint } from './declared.ts';
import { present } from './present.ts';
import { checkCursor, markCursor } from './sorted-cursors.ts';
import { runOf, runWithLookups, stopWith } from './steps.ts';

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
  if (request.isErr()) return stopWith(request);
  const parts = request.value.value;
  const paging = checkCursor(endpoint, parts, call);
  if (paging.isErr()) return fail(paging.error, request.value.warnings);
  let outcome = request.mapValue(() => endpoint.input(parts));

  // 2. Run `before`, and then the use case with its value. Both may call other systems.
  if (before) outcome = await runWithLookups(run, id, before, outcome);
  outcome = await runWithLookups(run, id, useCase, outcome);
  if (outcome.isErr()) return stopWith(outcome);

  // 3. Turn its value into the answer. Only a stream is waited for, up to its first piece.
  const { value, warnings } = outcome.value;
  const answer = present(endpoint, value, call, actor);
  const ready =
    answer instanceof Promise ? await run.runtime.within(WORK_MS, () => answer) : answer;
  return succeed(markCursor(endpoint, parts, ready), warnings);
}
