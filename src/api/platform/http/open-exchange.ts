import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { openWarningLog } from '../../../application/shared/warning-log.ts';
import type { TraceIds } from '../../../application/shared/request-context.ts';
import type { Exchange } from '../../shared/exchange.ts';
import type { Site } from '../../shared/services.ts';
import { standardHeaders } from './headers.ts';

/** The method of a request that could not be parsed. */
export const UNREADABLE = 'UNKNOWN';

const TRACEPARENT =
  /^(?!ff)([0-9a-f]{2})-(?!0{32})([0-9a-f]{32})-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}(-.*)?$/;

/** The caller's trace, by W3C Trace Context. If it is not valid, a new trace starts. */
function traceIn({
  traceparent,
  tracestate,
}: IncomingMessage['headers']): Omit<TraceIds, 'correlationId'> {
  const [whole, version, traceId, extra] =
    (typeof traceparent === 'string' && TRACEPARENT.exec(traceparent)) || [];
  if (!whole || !traceId || (version === '00' && extra))
    return { traceId: randomUUID().replaceAll('-', '') };
  const isKept = typeof tracestate === 'string' && /^[ -~]{1,512}$/.test(tracestate);
  const known = `00${whole.slice(2, 55)}`;
  return { traceId, traceparent: known, tracestate: isKept ? tracestate : undefined };
}

const isCorrelationId = (value: unknown): value is string =>
  typeof value === 'string' && /^[!-~]{1,128}$/.test(value);

export function openExchange(
  { method = UNREADABLE, url = '/', headers }: Pick<IncomingMessage, 'method' | 'url' | 'headers'>,
  site: Site,
): Exchange {
  const given = headers['x-correlation-id'];
  const correlationId = isCorrelationId(given) ? given : randomUUID();
  const { traceId, traceparent, tracestate } = traceIn(headers);
  return {
    site,
    method,
    path: url.replace(/^https?:\/\/[^/?#]*|[?#].*$/gs, '') || '/',
    accept: headers.accept,
    acceptEncoding: headers['accept-encoding'],
    ifNoneMatch: headers['if-none-match'],
    startedAt: performance.now(),
    traceId,
    traceparent,
    tracestate,
    correlationId,
    serviceWarnings: [],
    warningLog: openWarningLog(),
    headers: standardHeaders(site, correlationId, headers.origin),
    report: {},
  };
}
