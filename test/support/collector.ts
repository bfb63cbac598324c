import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { listen } from './servers.ts';

const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
const parentId = '00f067aa0ba902b7';

/** The trace that a caller is in, and the headers that say so. */
export const callersTrace = {
  traceId,
  headers: { traceparent: `00-${traceId}-${parentId}-01`, tracestate: 'vendor=7' },
};

/** Matches a line of spans with these names, each the child of the last, under the caller's. */
export const within = (first, ...rest) => [
  { name: first, parentSpanId: parentId },
  ...rest.map((name) => ({ name, traceId, traceState: 'vendor=7' })),
];

export const attributesOf = ({ attributes }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

/** An OpenTelemetry collector for the current test. */
export async function startCollector(status = 200) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push({
      path: request.url,
      type: request.headers['content-type'],
      body: await buffer(request),
    });
    response.writeHead(status).end();
  });
  onTestFinished(() => server.close());
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${await listen(server)}` };
  return { received, env, jsonEnv: { ...env, OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json' } };
}

/** What a collector got as JSON. `lineOf` gives a span with its ancestors, oldest first. */
export function tracesIn({ received }) {
  const batches = received.flatMap(({ body }) => JSON.parse(body).resourceSpans);
  const spans = batches.flatMap(({ scopeSpans }) => scopeSpans).flatMap(({ spans }) => spans);
  const lineOf = (span) =>
    span ? [...lineOf(spans.find(({ spanId }) => spanId === span.parentSpanId)), span] : [];
  return { batches, spans, lineOf, named: (wanted) => spans.find(({ name }) => name === wanted) };
}
