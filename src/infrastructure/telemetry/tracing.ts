import type { Trace } from '../../application/shared/telemetry.ts';

export interface Tracing {
  readonly trace: Trace;
  /** Sends the spans that are still waiting. */
  readonly stop: () => Promise<void>;
}

export const noTracing: Tracing = {
  trace: (_name, _options, work) => work(),
  stop: () => Promise.resolve(),
};

export type TraceProtocol = 'http/protobuf' | 'http/json';

/** While tracing is off, none of OpenTelemetry's SDK is loaded. */
export async function startTracing(
  protocol: TraceProtocol | undefined,
  serviceName: string,
): Promise<Tracing> {
  if (!protocol) return noTracing;
  const { startOpenTelemetry } = await import('./open-telemetry.ts');
  return startOpenTelemetry(protocol, serviceName);
}
