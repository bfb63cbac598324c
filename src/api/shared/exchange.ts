import type { IncomingMessage } from 'node:http';
import type { MiddlewareHandler } from 'hono';
import type { WarningLog } from '../../application/shared/warning-log.ts';
import type { RequestContext } from '../../application/shared/request-context.ts';
import type { Actor } from '../../domain/shared/actor.ts';
import type { Site } from './services.ts';

/** One request, and what has been gathered for its response. */
export interface Exchange extends RequestContext {
  readonly site: Site;
  readonly method: string;
  /** As it was sent: not decoded, and without the query. */
  readonly path: string;
  readonly accept: string | undefined;
  readonly acceptEncoding?: string;
  readonly ifNoneMatch?: string;
  readonly startedAt: number;
  /** Set once the token has been checked. */
  actor?: Actor;
  readonly warningLog: WarningLog;
  /** Response headers. They are handed over once, which is much cheaper than `c.header`. */
  readonly headers: Record<string, string>;
  /** What the request's log line will say. */
  readonly report: {
    route?: string;
    status?: number;
    deprecated?: string;
    code?: string;
    warnings?: string[];
    /** The codes among the warnings that refuse a write, now or from some day on. */
    rules?: string[];
    err?: unknown;
  };
}

export interface Env {
  Bindings: { incoming: IncomingMessage; exchange: Exchange };
}

export type Middleware = MiddlewareHandler<Env>;
