import { err, ok, type Result } from 'neverthrow';
import type { UserId } from '../../domain/shared/actor.ts';
import { defineError, type Occurrence } from '../../domain/shared/declaration.ts';
import type { KeepsCopies } from '../shared/copies.ts';

export const keyInProgress = defineError({
  code: 'idempotency.in_progress',
  category: 'conflict',
  title: 'Request is still running',
  meaning: 'An earlier request with this `Idempotency-Key` has not finished.',
  fix: 'Wait a moment, then send the same request again to get its answer.',
  example: 'A request with this Idempotency-Key is still running. Send it again in a moment.',
});

export const keyReused = defineError({
  code: 'idempotency.key_reused',
  category: 'unprocessable',
  title: 'Idempotency key was used for another request',
  meaning:
    'In the last 24 hours this caller sent the key with another method, path, body or declared header.',
  fix: 'Make a new key for each new request. Reuse a key only to repeat a request.',
  example: 'This Idempotency-Key belongs to a different request. Send a new key.',
});

export interface IdempotencyKey {
  readonly callerId: UserId;
  readonly key: string;
}

/** A key, with a digest of the request that came with it. */
export interface KeyedRequest extends IdempotencyKey {
  readonly fingerprint: string;
}

export interface IdempotencyRecord extends KeyedRequest {
  /** What the write gave, as JSON. */
  readonly answer: string;
  readonly expiresAt: Date;
}

/** What `eraseCopies` leaves of a record. If the key were free, a repeat would write the data again. */
export const ERASED = { fingerprint: '', answer: '' };

export interface IdempotencyRepository extends KeepsCopies {
  /** Reserves the key until this transaction ends. False when another transaction has it. */
  tryLock(key: IdempotencyKey): Promise<boolean>;
  /** Also finds a record that has expired but has not been removed yet. */
  find(key: IdempotencyKey): Promise<IdempotencyRecord | undefined>;
  /** Only for a key that this transaction has reserved, and that has no record. */
  add(record: IdempotencyRecord): Promise<void>;
  replaceAnswer(key: IdempotencyKey, answer: string): Promise<void>;
  remove(key: IdempotencyKey): Promise<void>;
  /** Removes up to `limit` expired records, and says how many. */
  removeExpired(now: Date, limit: number): Promise<number>;
}

const KEPT_MS = 24 * 60 * 60 * 1000;

export const expiryFrom = (now: Date): Date => new Date(now.getTime() + KEPT_MS);

/** The stored answer for this request, if the record is one. */
export function answerIn(
  record: IdempotencyRecord | undefined,
  request: KeyedRequest,
  now: Date,
): Result<string | undefined, Occurrence<typeof keyReused>> {
  if (!record || record.expiresAt <= now) return ok(undefined);
  if (record.fingerprint === ERASED.fingerprint)
    return err(
      keyReused({
        detail:
          'The request with this Idempotency-Key was carried out, and its answer has since been erased.',
      }),
    );
  return record.fingerprint === request.fingerprint ? ok(record.answer) : err(keyReused());
}

/** Gives the stored answer to repeat, or undefined when the key is now this transaction's. */
export async function claimKey(
  keys: IdempotencyRepository,
  request: KeyedRequest,
  now: Date,
): Promise<Result<string | undefined, Occurrence<typeof keyInProgress | typeof keyReused>>> {
  // Lock before looking: the other way round, the first request could commit in between. Calls
  // take effect in the order in which they are made, and these two share one round trip.
  const [locked, record] = await Promise.all([keys.tryLock(request), keys.find(request)]);
  const answer = answerIn(record, request, now);
  if (answer.isErr() || answer.value !== undefined) return answer;
  if (!locked) return err(keyInProgress());
  if (record) await keys.remove(request);
  return ok(undefined);
}
