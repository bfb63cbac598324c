import type { Failure } from '../../domain/shared/declaration.ts';

/** An adapter's own account of a fault, free of SQL and of callers' data. */
export class AdapterError extends Error {
  override name = 'AdapterError';
}

/** The service behind an adapter is down or too slow. A later try may work. */
export class Unavailable extends AdapterError {
  override name = 'Unavailable';
}

/** The store has refused what the caller asked for, and the caller can correct it. */
export class Refused extends AdapterError {
  override name = 'Refused';
  readonly failure: Failure;

  constructor(failure: Failure, cause?: AdapterError) {
    super(failure.title, { cause });
    this.failure = failure;
  }
}

/** Finds an error by class in a chain of causes, as libraries wrap what they catch. */
export function findCause<T>(
  thrown: unknown,
  type: abstract new (...parameters: never[]) => T,
): T | undefined {
  const seen = new Set<unknown>();
  for (let link = thrown; link instanceof Error && !seen.has(link); link = link.cause) {
    if (link instanceof type) return link;
    seen.add(link);
  }
  return undefined;
}

/** What may be logged or shown of a thrown value. Drizzle's wrapper holds SQL and parameters. */
export function reportable(thrown: unknown): unknown {
  return findCause(thrown, AdapterError) ?? thrown;
}
