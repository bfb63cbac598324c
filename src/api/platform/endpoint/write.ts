import { isRetryable, runJob } from '../../../application/platform/jobs/run-job.ts';
import { refusalFor } from '../../../application/platform/refusal.ts';
import { nextStep, type Run } from '../../../application/platform/run.ts';
import { transact, type Transaction } from '../../../application/platform/transact.ts';
import { withKeys } from '../../../application/platform/warning-keys.ts';
import { inTransaction } from '../../../application/shared/store.ts';
import type { Actor } from '../../../domain/shared/actor.ts';
import type { Warning } from '../../../domain/shared/declaration.ts';
import { fail, succeed, warningsOf, type Outcome } from '../../../domain/shared/outcome.ts';
import type { Won } from '../../../domain/shared/outcome-types.ts';
import { apiRoot } from '../../shared/identity.ts';
import { WORK_MS } from '../../shared/limits.ts';
import type { Call, Success } from '../../shared/route.ts';
import { readInput } from '../input/read-input.ts';
import type { WriteOptions } from '../input/write-options.ts';
import { watchPreconditions } from './conditional.ts';
import { isSigned, type AnyEndpoint } from './declared.ts';
import { keyedRequest } from './idempotency-key.ts';
import {
  fromStorable,
  idempotencyFor,
  toStorable,
  type Idempotency,
  type Storable,
  type WriteResult,
} from './idempotent-answers.ts';
import { present } from './present.ts';
import { checkCursor, markCursor } from './sorted-cursors.ts';
import { runOf, runWithLookups, stopWith } from './steps.ts';

/** No commit begins in the last of a write's time, since its answer would come after the 503. */
const COMMIT_MS = 250;

/** What the steps of one write share. */
interface Write extends WriteOptions {
  readonly endpoint: AnyEndpoint;
  readonly run: Run;
  readonly serializable: boolean | undefined;
  /** Finds and keeps the answer for the request's `Idempotency-Key`, if it has one. */
  readonly idempotency: Idempotency;
  readonly toAnswer: (value: unknown) => Promise<Storable>;
}

/** A request that changes something. The router has let its caller in. */
export async function write(
  endpoint: AnyEndpoint,
  call: Call,
  actor: Actor,
): Promise<Outcome<Success>> {
  const { exchange, services } = call;
  const { id, before, serializable = call.serializable } = endpoint;
  const run = runOf(call, actor);

  // 1. Check the path, the query, the headers and the body, and read the options of a write.
  const request = await nextStep(run, [], () => readInput(call, apiRoot + endpoint.path, endpoint));
  if (request.isErr()) return stopWith(request);
  const { value: parts, warnings } = request.value;
  const paging = checkCursor(endpoint, parts, call);
  if (paging.isErr()) return fail(paging.error, warnings);
  const idempotency = idempotencyFor(keyedRequest(endpoint, parts, actor, call), services.now);
  const toAnswer = async (value: unknown): Promise<Storable> =>
    toStorable(markCursor(endpoint, parts, await present(endpoint, value, call, actor)));
  const shared: Write = { endpoint, run, serializable, idempotency, toAnswer, ...parts.options };
  const { strict, dryRun } = parts.options;
  let input: Outcome<unknown> = succeed(endpoint.input(parts), warnings);
  if (strict) exchange.headers['preference-applied'] = 'handling=strict';

  // 2. A repeat gets the first answer without `before`, whose lookup might fail by now. A public
  // endpoint's `before` checks the caller's signature, so that one always runs.
  const skipsBefore = before && !isSigned(endpoint);
  let written = skipsBefore ? await idempotency.find(services.store.reads, warnings) : undefined;
  if (!written) {
    // 3. Run `before` with no transaction, as it may call other systems.
    if (before) input = await runWithLookups(run, id, before, input);
    if (input.isErr()) return stopWith(input);
    // 4. Run the use case in a transaction, which commits if it succeeds.
    written = await runInTransaction(shared, input.value);
  }

  // 5. Run the job that the endpoint `awaits`, if the use case has queued it.
  if (written.isOk() && !dryRun) written = await runAwaitedJob(shared, written.value);
  if (written.isErr()) return stopWith(written);

  // 6. Answer. The write is kept by now, also if that job was refused.
  const { value: result, warnings: all } = written.value;
  if (result.replayed) exchange.headers['idempotency-replayed'] = 'true';
  if (!dryRun) await endpoint.afterCommit?.(services);
  return result.error ? fail(result.error, all) : succeed(fromStorable(result.value, dryRun), all);
}

/** Step 4. A failure at any point rolls back all that came before it. */
function runInTransaction(
  shared: Write,
  { value: input, warnings: earlier }: Won<unknown, Warning>,
): Promise<Outcome<WriteResult>> {
  const { endpoint, run, idempotency, dryRun, serializable, toAnswer } = shared;
  const { within, trace, now } = run.runtime;
  const { expectedVersions, check } = watchPreconditions(shared.preconditions, endpoint);

  async function steps({
    repositories,
    context,
    outbox,
  }: Transaction): Promise<Outcome<WriteResult>> {
    // a. Reserve the idempotency key. A repeat ends here, with the first answer.
    const repeat = await idempotency.reserve(repositories, earlier);
    if (repeat) return repeat;

    // b. Run the use case, and make the answer while a mistake in it can still roll back.
    const outcome = await nextStep(run, earlier, () =>
      trace(endpoint.id, {}, () => endpoint.useCase(input, context)),
    );
    if (outcome.isErr()) return stopWith(outcome);
    const value = await toAnswer(outcome.value.value);

    // c. Refuse it if `If-Match` or its like does not hold. Its own warnings would then tell of a
    // write that must not even have been tried.
    const unmet = check(value);
    if (unmet.isErr()) return fail(unmet.error, earlier);

    // d. Refuse it for a warning: in strict mode, or if the warning has become a rule.
    const warnings = withKeys(outcome.value.warnings, run);
    const refusal = refusalFor(warnings, shared, now());
    if (refusal) return refusal;
    if (dryRun) return succeed({ value }, warnings);

    // e. Keep the answer for a repeat. `transact` then stores the outbox, and commits.
    const { awaited } = outbox.close(outcome.value.warnings);
    await idempotency.add(repositories, { value, warnings, awaited });
    return succeed({ value, awaited }, warnings);
  }

  const options = { dryRun, serializable, expectedVersions, awaits: endpoint.awaits };
  return within(WORK_MS, (timeLeft) =>
    transact(run, { ...options, timeLeft: () => timeLeft() - COMMIT_MS }, steps),
  );
}

/**
 * Step 5. Until the job has an answer that will not change, it stays queued and stays in the kept
 * answer, for a worker or a repeat to run again.
 */
async function runAwaitedJob(
  { run, idempotency, toAnswer }: Write,
  { value: result, warnings: earlier }: Won<WriteResult, Warning>,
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
  await inTransaction(run.runtime.store, async (repositories) => {
    await repositories.jobQueues.remove(awaited);
    await idempotency.replace(repositories, { ...ending, warnings });
  });
  return succeed({ ...ending, replayed }, warnings);
}
