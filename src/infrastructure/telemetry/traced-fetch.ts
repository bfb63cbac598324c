import { context, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { currentContext, currentSignal } from './request-context.ts';

/** With tracing off there is no span, and the trace of our own caller is passed on. */
function traceHeaders(): Record<string, string> {
  const { traceparent, tracestate } = currentContext() ?? {};
  const headers = { ...(traceparent && { traceparent }), ...(tracestate && { tracestate }) };
  propagation.inject(context.active(), headers);
  return headers;
}

const MOST_REDIRECTS = 20;
const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie'];

/**
 * `fetch` follows a 302 with a GET, so a login page would pass for a write's success. This follows
 * only the redirects that repeat the write, and gives any other as the answer, which is not `ok`.
 */
async function write(
  url: URL,
  init: RequestInit & { headers: Headers },
  hops = 0,
): Promise<Response> {
  const response = await fetch(url, { ...init, redirect: 'manual' });
  const location = [307, 308].includes(response.status) && response.headers.get('location');
  if (!location || hops === MOST_REDIRECTS) return response;
  await response.body?.cancel();
  const next = new URL(location, url);
  if (!/^https?:$/.test(next.protocol)) throw new TypeError('A redirect led away from HTTP');
  if (next.origin !== url.origin) for (const name of CREDENTIALS) init.headers.delete(name);
  return write(next, init, hops + 1);
}

/**
 * `fetch` for adapters: it has a span, tells the other system which trace it is part of, and is
 * aborted together with the job that has called it.
 */
export function tracedFetch(url: string, init: RequestInit = {}): Promise<Response> {
  const { method = 'GET' } = init;
  const { origin, hostname, port, protocol } = new URL(url);
  const attributes = {
    'http.request.method': method,
    'server.address': hostname,
    'server.port': Number(port || (protocol === 'https:' ? 443 : 80)),
    // A path or a query may hold a secret.
    'url.full': `${origin}/REDACTED`,
  };
  const options = { kind: SpanKind.CLIENT, attributes };
  return trace.getTracer('fetch').startActiveSpan(method, options, async (span) => {
    const markFailed = (type: string): unknown =>
      span.setAttribute('error.type', type).setStatus({ code: SpanStatusCode.ERROR });
    try {
      const headers = new Headers(init.headers);
      for (const [name, value] of Object.entries(traceHeaders())) headers.set(name, value);
      const signals = [init.signal ?? [], currentSignal() ?? []].flat();
      const signal = signals.length > 1 ? AbortSignal.any(signals) : signals[0];
      const isWrite = !init.redirect && !/^(GET|HEAD)$/i.test(method);
      const response = await (isWrite ? write : fetch)(new URL(url), { ...init, headers, signal });
      span.setAttribute('http.response.status_code', response.status);
      if (response.status >= (isWrite ? 300 : 400)) markFailed(String(response.status));
      return response;
    } catch (thrown) {
      markFailed(thrown instanceof Error ? thrown.name : '_OTHER');
      throw thrown;
    } finally {
      span.end();
    }
  });
}
