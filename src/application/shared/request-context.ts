import type { Warning } from '../../domain/shared/declaration.ts';

/** The ids of a request. Every job that it queues runs under them too. */
export interface TraceIds {
  readonly traceId: string;
  readonly correlationId: string;
  /** The request's span. While tracing is off, its caller's, if any. */
  traceparent?: string;
  /** What tracing vendors pass along with `traceparent`. */
  readonly tracestate?: string;
}

/** What any code that runs for a request can reach, with nothing passed down to it. */
export interface RequestContext extends TraceIds {
  /** Warnings about the service, not about the request. Strict mode ignores them. */
  readonly serviceWarnings: Warning[];
  /** What the caller sent, so that a store which cannot hold a value can name its field. */
  input?: Readonly<Record<'body' | 'params' | 'query' | 'headers', unknown>>;
}

export type WithContext = <T>(context: RequestContext, work: () => T) => T;
