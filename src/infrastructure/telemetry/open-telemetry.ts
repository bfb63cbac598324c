import { randomBytes } from 'node:crypto';
import { format } from 'node:util';
import {
  context,
  diag,
  DiagLogLevel,
  propagation,
  SpanKind,
  SpanStatusCode,
  trace as tracers,
} from '@opentelemetry/api';
import { OTLPTraceExporter as JsonExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { OTLPTraceExporter as ProtobufExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import {
  defaultResource,
  detectResources,
  envDetector,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import type { Logger, Trace } from '../../application/shared/telemetry.ts';
import { currentContext } from './request-context.ts';

export interface Tracing {
  readonly trace: Trace;
  /** Sends the spans that are still waiting. */
  readonly stop: () => Promise<void>;
}

export type TraceProtocol = 'http/protobuf' | 'http/json';

const kinds = { server: SpanKind.SERVER, client: SpanKind.CLIENT, consumer: SpanKind.CONSUMER };

/** The SDK never throws. What goes wrong, such as a collector's 401, it says only here. */
function logDiagnostics(logger: Logger): void {
  const warn = (...parts: unknown[]): void =>
    logger.warn({ detail: format(...parts) }, 'Tracing has a problem');
  const ignore = (): void => undefined;
  const lines = { error: warn, warn, info: ignore, debug: ignore, verbose: ignore };
  diag.setLogger(lines, DiagLogLevel.WARN);
}

/** The SDK reads the other `OTEL_*` settings (endpoint, headers, sampler) from the environment. */
export function startOpenTelemetry(
  protocol: TraceProtocol,
  serviceName: string,
  logger: Logger,
): Tracing {
  logDiagnostics(logger);
  const exporter = protocol === 'http/json' ? new JsonExporter() : new ProtobufExporter();
  const provider = new NodeTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ 'service.name': serviceName }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(exporter)],
    idGenerator: {
      // The id in a problem or a log line then finds the trace.
      generateTraceId: () => currentContext()?.traceId ?? randomBytes(16).toString('hex'),
      generateSpanId: () => randomBytes(8).toString('hex'),
    },
  });
  provider.register();
  const tracer = provider.getTracer(serviceName);

  const trace: Trace = (name, { kind, parent }, work) => {
    // Polling belongs to no request, and would start a trace every other second.
    const request = currentContext();
    if (!request) return work();
    const { tracestate } = request;
    const within = propagation.extract(context.active(), { traceparent: parent, tracestate });
    return tracer.startActiveSpan(name, { kind: kind && kinds[kind] }, within, async (span) => {
      const markFailed = (): void => void span.setStatus({ code: SpanStatusCode.ERROR });
      const { traceId, spanId, traceFlags } = span.spanContext();
      try {
        return await work({
          traceparent: `00-${traceId}-${spanId}-0${traceFlags & 1}`,
          set: (attributes) => span.setAttributes(attributes),
          rename: (newName) => span.updateName(newName),
          markFailed,
        });
      } catch (thrown) {
        markFailed();
        throw thrown;
      } finally {
        span.end();
      }
    });
  };

  async function stop(): Promise<void> {
    // A collector that is down must not turn a clean stop into a failed one.
    await provider.shutdown().catch((thrown: unknown) => diag.warn(String(thrown)));
    // They are global, and another service may start in this process.
    for (const registry of [tracers, context, propagation, diag]) registry.disable();
  }
  return { trace, stop };
}
