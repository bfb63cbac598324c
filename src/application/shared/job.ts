import type { Backoff } from '../../domain/shared/backoff.ts';
import type { Failure, Warning } from '../../domain/shared/declaration.ts';
import type { BadValue, Unless } from './mistakes.ts';
import type { UseCaseIn } from './context.ts';
import type { Subscription } from './event.ts';

interface Policy {
  /** How often it is tried before it gives up. */
  readonly attempts: number;
  readonly backoff: Backoff;
  /** How many run at once in one process. A job with a schedule runs alone, whatever this says. */
  readonly concurrency: number;
  /** For one attempt. If its process dies, another takes over soon after this time. */
  readonly timeoutSeconds: number;
}

const defaults: Policy = {
  attempts: 10,
  backoff: { firstSeconds: 4, maxSeconds: 3600 },
  concurrency: 5,
  timeoutSeconds: 10,
};

/** The payload of a job that a schedule started. */
export interface Tick {
  /** The time for which it was scheduled, in ISO 8601. */
  readonly at: string;
}

interface Schedule {
  /** Five fields from the minute on, or six from the second. */
  readonly cron: string;
  /** Such as `Europe/Berlin`. UTC unless given. */
  readonly timeZone?: string;
}

export interface Job<
  Payload = never,
  C = never,
  T = unknown,
  E extends Failure = Failure,
  W extends Warning = Warning,
> extends Policy {
  /** For logs, traces and metrics. */
  readonly name: string;
  /** Where it waits: its name unless given. Jobs that are waiting are lost if this changes. */
  readonly queue: string;
  /** What it does, for operators. */
  readonly summary?: string;
  /** Its transactions act as if they ran alone. Unless given, as its feature says. */
  readonly serializable?: boolean;
  readonly on?: Subscription<object>;
  readonly schedule?: Schedule;
  readonly useCase: UseCaseIn<C, Payload, T, E, W>;
}

/**
 * The same type, with `never` for whatever would not come back from JSON as it went in. It is
 * spelled out, so a file that uses a job needs no name for the job's payload.
 */
type Json<T> = T extends string | number | boolean | null | undefined
  ? T
  : T extends Date | bigint | ((...input: never) => unknown)
    ? never
    : { [Name in keyof T]: Json<T[Name]> };

type BadPayload<Payload> = [Payload] extends [Json<Payload>]
  ? never
  : 'A payload waits as JSON: write a Date as text';

/**
 * Declares work that runs outside a request. It runs at least once, and again after a crash or a
 * timeout, so it must be safe to repeat. It is also tried again after a throw, and after an error
 * of a category that is temporary, such as `unavailable`.
 */
export function job<Payload extends object, C, T, E extends Failure, W extends Warning>(
  this: NoInfer<Unless<BadPayload<Payload> | BadValue<T>>>,
  declared: Partial<Policy> &
    Pick<Job<Payload, C, T, E, W>, 'name' | 'summary' | 'serializable' | 'useCase'> & {
      readonly queue?: string;
      /** Queues it for each such event, in the transaction that publishes the event. */
      readonly on?: Subscription<NoInfer<Payload>>;
      readonly schedule?: NoInfer<Tick extends Payload ? Schedule : 'Its payload must be a Tick'>;
    },
): Job<Json<Payload>, C, T, E, W>;
export function job(declared: Partial<Job> & Pick<Job, 'name' | 'useCase'>): Job {
  return { ...defaults, queue: declared.name, ...declared };
}
