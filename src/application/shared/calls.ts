import { Err, Ok } from 'neverthrow';
import { isOutcome } from '../../domain/shared/outcome.ts';
import type { IsOutcome } from './runner.ts';
import type { Trace } from './telemetry.ts';

/** Is among the steps of a use case that calls another system, which bars it from transactions. */
export interface Waits {
  readonly waitsFor: 'another system';
}

// An Outcome is handed over whole, for the use case to yield.
type ErrIn<R> = R extends IsOutcome
  ? never
  : R extends Err<unknown, infer E>
    ? Err<never, E>
    : never;
type ValueIn<R> = R extends IsOutcome
  ? R
  : R extends Ok<infer T, unknown>
    ? T
    : R extends Err<unknown, unknown>
      ? never
      : R;

/**
 * Ports as a use case sees them. Nothing is sent until the call is yielded:
 * `yield* lookups.prices.find(id)` gives the value, or stops with the port's error.
 */
export type Calls<Ports> = {
  readonly [Name in keyof Ports]: {
    readonly [Method in keyof Ports[Name]]: Ports[Name][Method] extends (
      ...input: infer I
    ) => infer R
      ? (...input: I) => AsyncGenerator<Waits | ErrIn<Awaited<R>>, ValueIn<Awaited<R>>>
      : never;
  };
};

/** Adapters by name, with their types forgotten. */
export type Adapters = Readonly<Record<string, object | undefined>>;

/** An object whose fields are made when they are read. An adapter's methods may be inherited. */
const onDemand = (make: (name: string) => unknown): object =>
  new Proxy({}, { get: (_, name) => (typeof name === 'string' ? make(name) : undefined) });

/** Each call gets a span. `check` throws if this is no time to wait. */
export function callsTo(adapters: Adapters, trace: Trace, check?: () => void): object {
  async function* call(port: string, method: string, input: unknown[]): AsyncGenerator {
    check?.();
    const adapter = adapters[port] as Record<string, (...input: unknown[]) => unknown> | undefined;
    if (!adapter?.[method]) throw new Error(`No feature provides ${port}.${method}`);
    const answer = await trace(`${port}.${method}`, { kind: 'client' }, async (span) => {
      const given = await adapter[method]?.(...input);
      if (given instanceof Err) span?.markFailed();
      return given;
    });
    if (isOutcome(answer)) return answer;
    return answer instanceof Ok || answer instanceof Err ? ((yield* answer) as unknown) : answer;
  }
  return onDemand((port) =>
    onDemand(
      (method) =>
        (...input: unknown[]) =>
          call(port, method, input),
    ),
  );
}
