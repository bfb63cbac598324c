import { err, ok, type Result } from 'neverthrow';
import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import type { ExpectedVersions } from '../../domain/shared/version.ts';
import type { Job } from '../shared/job.ts';
import { Unavailable } from '../shared/thrown.ts';
import { basicsOf, type CoreRepositories, type Host } from './host.ts';
import { claimKey, expiryFrom, type KeyedRequest } from './idempotency.ts';
import { holdBack, type QueuedJob } from './jobs/ports.ts';
import { allIn, bookmark, note, type Notes } from './notes.ts';
import { openOutbox } from './outbox.ts';
import { WORK_MS, type Task } from './read.ts';
import { refusalFor, refuses, type Handling } from './refusal.ts';

/** `Answer` must survive JSON, because it is stored for repeats. */
export interface Write<Answer> extends Task<Answer>, Handling {
  readonly dryRun: boolean;
  readonly keyed: KeyedRequest | undefined;
  readonly expectedVersions: ExpectedVersions;
  /** Has the last word on a write that the use case has made. An error rolls it back. */
  readonly confirm?: (answer: Answer, comparedVersions: boolean) => Result<void, Failure>;
  readonly awaits?: Job;
  /** `before` checks who is calling, so it runs for a repeat too. */
  readonly beforeAdmits?: boolean;
}

/** What is stored under an idempotency key. Every later release must be able to read it. */
export interface Kept<Answer> {
  readonly value: Answer;
  readonly warnings: readonly Warning[];
  /** The job whose answer takes the place of `value`, while that answer is not known. */
  readonly awaited?: QueuedJob;
  /** That job's refusal. The write itself was kept. */
  readonly error?: Failure;
}

export interface Written<Answer> extends Kept<Answer> {
  readonly replayed: boolean;
}

/** A repeat has the warnings of the first request, in place of its own. */
export function repeatOf<Answer>(stored: string, notes: Notes): Written<Answer> {
  const kept = JSON.parse(stored) as Kept<Answer>;
  Object.assign(notes, { lists: [kept.warnings], input: [] });
  return { ...kept, replayed: true };
}

/** Strict mode, dry run, idempotency and the outbox: decided here, once, around the commit. */
export async function commit<Answer>(
  host: Host,
  write: Write<Answer>,
  input: unknown,
): Promise<Result<Written<Answer>, Failure>> {
  const rewind = bookmark(write.notes);
  const ended = await host.within(WORK_MS, (timeLeft) =>
    host.store.transaction(async (repositories) => {
      rewind(); // After a deadlock this runs again.
      const written = await writeOnce(host, repositories, write, input);
      if (timeLeft() <= 0) throw new Unavailable('The request ran out of time');
      // Ok commits and Err rolls back. Both carry what the caller is to be told.
      return written.isOk() && !write.dryRun ? ok(written) : err(written);
    }, timeLeft),
  );
  return ended.isOk() ? ended.value : ended.error;
}

/** Tells whether a use case has looked at the versions. One that has not has ignored `If-Match`. */
function watch(versions: ExpectedVersions): [ExpectedVersions, wereRead: () => boolean] {
  let wereRead = false;
  function get(list: readonly number[], name: string | symbol): unknown {
    wereRead = true;
    return Reflect.get(list, name);
  }
  return [versions === 'any' ? versions : new Proxy(versions, { get }), () => wereRead];
}

async function writeOnce<Answer>(
  host: Host,
  store: CoreRepositories,
  write: Write<Answer>,
  input: unknown,
): Promise<Result<Written<Answer>, Failure>> {
  const { actor, keyed, notes, dryRun } = write;
  const { now, trace } = host;
  const claim = keyed ? await claimKey(store.idempotencyKeys, keyed, now()) : ok(undefined);
  if (claim.isErr()) return err(claim.error);
  if (claim.value !== undefined) return ok(repeatOf(claim.value, notes));

  const rewind = bookmark(notes);
  const [expectedVersions, wereRead] = watch(write.expectedVersions);
  const { close, publish, enqueue } = openOutbox(host, write.cause, notes);
  const context = {
    actor,
    store,
    dryRun,
    expectedVersions,
    publish,
    enqueue,
    ...basicsOf(host, notes),
  };
  const result = note(notes, await trace(write.name, {}, () => write.useCase(input, context)));
  if (result.isErr()) return err(result.error);

  const done = { value: await write.present(result.value), warnings: allIn(notes, host.digest) };
  const confirmed = write.confirm?.(done.value, wereRead());
  if (confirmed?.isErr()) {
    rewind(); // Its warnings would tell of a write that must not even have been tried.
    return err(confirmed.error);
  }
  const refusing = done.warnings.filter((warning) => refuses(warning, write, now()));
  if (refusing.length > 0) {
    // They come first, so that a response with too many warnings still has these.
    Object.assign(notes, { lists: [[...new Set([...refusing, ...done.warnings])]], input: [] });
    return err(refusalFor(refusing, now()));
  }
  if (dryRun) return ok({ ...done, replayed: false });

  const { queued, awaited } = holdBack(
    close([...notes.lists.flat(), ...notes.input]),
    write.awaits,
    now(),
  );
  await store.jobQueues.add(queued);
  const kept: Kept<Answer> = { ...done, awaited };
  const record = keyed && { ...keyed, answer: JSON.stringify(kept), expiresAt: expiryFrom(now()) };
  if (record) await store.idempotencyKeys.add(record);
  return ok({ ...kept, replayed: false });
}
