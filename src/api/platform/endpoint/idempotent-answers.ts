import type { Result } from 'neverthrow';
import {
  answerIn,
  claimKey,
  expiryFrom,
  type KeyedRequest,
} from '../../../application/platform/idempotency.ts';
import type { QueuedJob } from '../../../application/platform/jobs/ports.ts';
import type { CoreRepositories } from '../../../application/platform/runtime.ts';
import type { Failure, Warning } from '../../../domain/shared/declaration.ts';
import { fail, succeed, type Outcome } from '../../../domain/shared/outcome.ts';
import type { Content, JsonSuccess, Success } from '../../shared/route.ts';

/** A write's answer, in a form that survives JSON. */
export type Storable = JsonSuccess | { base64: string; headers: Content['headers'] };

export function toStorable(success: Success): Storable {
  if (!('content' in success)) return success;
  const base64 = Buffer.from(success.content as string | Uint8Array).toString('base64');
  return { base64, headers: success.headers };
}

export function fromStorable(answer: Storable, dryRun: boolean): Success {
  if ('base64' in answer)
    return { content: Buffer.from(answer.base64, 'base64'), headers: answer.headers };
  // A dry run kept nothing, so there is no place or version to name.
  return dryRun ? { status: 200, json: answer.json ?? {}, at: answer.at } : answer;
}

/** What is stored under an idempotency key. Every later release must be able to read it. */
interface StoredAnswer {
  readonly value: Storable;
  readonly warnings: readonly Warning[];
  /** The job whose answer takes the place of `value`, while that answer is not known. */
  readonly awaited?: QueuedJob;
  /** That job's refusal. The write itself was kept. */
  readonly error?: Failure;
}

export interface WriteResult extends Omit<StoredAnswer, 'warnings'> {
  readonly replayed?: true;
}

/** The first request's answer, or the key's error with these warnings. Undefined for a new key. */
type Find = (
  store: CoreRepositories,
  warnings: readonly Warning[],
) => Promise<Outcome<WriteResult> | undefined>;
type Save = (store: CoreRepositories, answer: StoredAnswer) => Promise<void>;

export interface Idempotency {
  readonly find: Find;
  /** Also keeps a new key from other requests, until the transaction ends. */
  readonly reserve: Find;
  readonly add: Save;
  readonly replace: Save;
}

const nothing = (): Promise<undefined> => Promise.resolve(undefined);
const withNoKey: Idempotency = { find: nothing, reserve: nothing, add: nothing, replace: nothing };

/** A repeat has the warnings of the first request, in place of its own. */
function toRepeat(
  found: Result<string | undefined, Failure>,
  own: readonly Warning[],
): Outcome<WriteResult> | undefined {
  if (found.isErr()) return fail(found.error, own);
  if (found.value === undefined) return undefined;
  const { warnings, ...answer } = JSON.parse(found.value) as StoredAnswer;
  return succeed({ ...answer, replayed: true }, warnings);
}

export function idempotencyFor(key: KeyedRequest | undefined, now: () => Date): Idempotency {
  if (!key) return withNoKey;
  return {
    find: async ({ idempotencyKeys }, warnings) =>
      toRepeat(answerIn(await idempotencyKeys.find(key), key, now()), warnings),
    reserve: async ({ idempotencyKeys }, warnings) =>
      toRepeat(await claimKey(idempotencyKeys, key, now()), warnings),
    add: ({ idempotencyKeys }, answer) =>
      idempotencyKeys.add({ ...key, answer: JSON.stringify(answer), expiresAt: expiryFrom(now()) }),
    replace: ({ idempotencyKeys }, answer) =>
      idempotencyKeys.replaceAnswer(key, JSON.stringify(answer)),
  };
}
