import { isRetryable, runJob } from '../../../application/platform/jobs/run-job.ts';
import { refusalFor } from '../../../application/platform/refusal.ts';
import { nextStep, type Run } from '../../../application/platform/run.ts';
import { transact, type Transaction } from '../../../application/platform/transact.ts';
import { withKeys } from '../../../application/platform/warning-keys.ts';
import { inTransaction } from '../../../application/shared/store.ts';
import type { Actor } from '../../../domain/shared/actor.ts';
import type { Warning } from '../../../domain/shared/declaration.ts';
import { fail, succeed, warningsOf, type Outcome } from '../../../domain/shared/outcome.ts';
import { apiRoot } from '../../shared/identity.ts';
import { WORK_MS } from '../../shared/limits.ts';
import type { Call, Success } from '../../shared/route.ts';
import { readInput } from '../input/read-input.ts';
import type { WriteOptions } from '../input/write-options.ts';
import { watchPreconditions } from './conditional.ts';
import { isSigned, type AnyEndpoint } from './declared.ts';
import { keyedRequest } from './keyed-request.ts';
import { present } from './present.ts';
import { runOf, runWithLookups } from './read.ts';
import {
  fromStorable,
  keptAnswers,
  toStorable,
  type KeptAnswers,
  type Storable,
  type WriteResult,
} from './stored-answer.ts';

/** What the steps of one write share. */
interface Write extends WriteOptions {
  readonly endpoint: AnyEndpoint;
  readonly run: Run;
  /** The answer that is kept under the request's `Idempotency-Key`, if it has one. */
  readonly kept: KeptAnswers;
  readonly toAnswer: (value: unknown) => Promise<Storable>;
}

/** A request that changes something. The router has let its caller in. */
export async function write(
  endpoint: AnyEndpoint,
  call: Call,
  actor: Actor,
): Promise<Outcome<Success>> {
  const { exchange, services } = call;
  const { id, before } = endpoint;
  const run = runOf(call, actor);

  // 1. Check the path, the query, the headers and the body, and read the options of a write.
  const request = await nextStep(run, [], () => readInput(call, apiRoot + endpoint.path, endpoint));
  if (request.isErr()) return fail(request.error.error, request.error.warnings);
  const { value: parts, warnings } = request.value;
  const kept = keptAnswers(keyedRequest(endpoint, parts, actor, call), services.now);
  const toAnswer = async (value: unknown): Promise<Storable> =>
    toStorable(await present(endpoint, value, call, actor));
  const write: Write = { endpoint, run, kept, toAnswer, ...parts.options };
  let input: Outcome<unknown> = succeed(endpoint.input(parts), warnings);
  if (write.strict) exchange.headers['preference-applied'] = 'handling=strict';

  // 2. A repeat skips `before`, whose lookup might fail by now, unless that checks the caller.
  let result =
    before && !isSigned(endpoint) ? await kept.find(services.store.reads, warnings) : undefined;
  if (!result) {
    // 3. Run `before` with no transaction, as it may call other systems.
    if (before) input = await runWithLookups(run, id, before, input);
    if (input.isErr()) return fail(input.error.error, input.error.warnings);
    // 4. Run the use case in a transaction, and commit.
    result = await commit(write, input.value.value, input.value.warnings);
  }

  // 5. Run the job that the endpoint `awaits`, if the use case has queued it.
  if (result.isOk() && !write.dryRun)
    result = await runAwaitedJob(write, result.value.value, result.value.warnings);
  if (result.isErr()) return fail(result.error.error, result.error.warnings);

  // 6. Answer.
  const { value: answer, error, replayed } = result.value.value;
  if (replayed) exchange.headers['idempotency-replayed'] = 'true';
  if (!write.dryRun) await endpoint.afterCommit?.(services);
  return error
    ? fail(error, warningsOf(result))
    : succeed(fromStorable(answer, write.dryRun), warningsOf(result));
}

/** Step 4. A failure at any point rolls back all that came before it. */
function commit(
  write: Write,
  input: unknown,
  earlier: readonly Warning[],
): Promise<Outcome<WriteResult>> {
  const { endpoint, run, kept, dryRun } = write;
  const { within, trace, now } = run.runtime;
  const { expectedVersions, check } = watchPreconditions(write.preconditions, endpoint);

  async function steps({ store, context, outbox }: Transaction): Promise<Outcome<WriteResult>> {
    // a. Reserve the idempotency key. A repeat ends here, with the first answer.
    const repeat = await kept.reserve(store, earlier);
    if (repeat) return repeat;

    // b. Run the use case, and make the answer while a mistake in it can still roll back.
    const outcome = await nextStep(run, earlier, () =>
      trace(endpoint.id, {}, () => endpoint.useCase(input, context)),
    );
    if (outcome.isErr()) return fail(outcome.error.error, outcome.error.warnings);
    const value = await write.toAnswer(outcome.value.value);

    // c. Refuse it if `If-Match` or its like does not hold. Its own warnings would then tell of a
    // write that must not even have been tried.
    const unmet = check(value);
    if (unmet.isErr()) return fail(unmet.error, earlier);

    // d. Refuse it for a warning: in strict mode, or if the warning has become a rule.
    const warnings = withKeys(outcome.value.warnings, run);
    const refusal = refusalFor(warnings, write, now());
    if (refusal) return refusal;
    if (dryRun) return succeed({ value }, warnings);

    // e. Keep the answer for a repeat. `transact` then stores the outbox, and commits.
    const { awaited } = outbox.close(outcome.value.warnings);
    await kept.add(store, { value, warnings, awaited });
    return succeed({ value, awaited }, warnings);
  }

  return within(WORK_MS, (timeLeft) =>
    transact(run, { dryRun, expectedVersions, awaits: endpoint.awaits, timeLeft }, steps),
  );
}

/**
 * Step 5. Until the job has an answer that will not change, it stays queued and stays in the kept
 * answer, for a worker or a repeat to run again.
 */
async function runAwaitedJob(
  { run, kept, toAnswer }: Write,
  result: WriteResult,
  earlier: readonly Warning[],
): Promise<Outcome<WriteResult>> {
  const { awaited, value, replayed } = result;
  if (!awaited) return succeed(result, earlier);
  const outcome = await nextStep(run, earlier, () => runJob(run.runtime, awaited, run.warningLog));
  const warnings = withKeys(warningsOf(outcome), run);
  if (outcome.isErr() && isRetryable(outcome.error.error))
    return fail(outcome.error.error, warnings);

  const ending = outcome.isOk()
    ? { value: await toAnswer(outcome.value.value) }
    : { value, error: outcome.error.error };
  await inTransaction(run.runtime.store, async (store) => {
    await store.jobQueues.remove(awaited);
    await kept.replace(store, { ...ending, warnings });
  });
  return succeed({ ...ending, replayed }, warnings);
}
