import { inspect } from 'node:util';
import { pino, type DestinationStream } from 'pino';
import type { Logger } from '../../application/shared/telemetry.ts';
import { reportable } from '../../application/shared/thrown.ts';
import { currentContext } from './request-context.ts';

export interface LogSettings {
  readonly level: string;
  readonly pretty: boolean;
}

/** Names what it takes: errors from libraries hold requests, tokens and rows in other members. */
function describe(thrown: unknown, depth = 0): object {
  if (!(thrown instanceof Error))
    return { type: typeof thrown, message: inspect(thrown, { depth: 0 }) };
  const { name, message, stack, cause } = thrown;
  return {
    type: name,
    message,
    stack,
    ...(cause !== undefined && depth < 3 && { cause: describe(cause, depth + 1) }),
  };
}

async function prettyOutput(): Promise<DestinationStream> {
  const { default: pretty } = await import('pino-pretty');
  return pretty({ singleLine: true, sync: true, ignore: 'pid,hostname,method,route,status' });
}

export async function createLogger(
  { level, pretty }: LogSettings,
  output?: DestinationStream,
): Promise<Logger> {
  const logger: Logger = pino(
    {
      level,
      serializers: { err: (thrown: unknown) => describe(reportable(thrown)) },
      mixin() {
        const context = currentContext();
        return context ? { traceId: context.traceId, correlationId: context.correlationId } : {};
      },
    },
    output ?? (pretty ? await prettyOutput() : undefined),
  );
  return logger;
}
