import { inspect } from 'node:util';
import { pino, type DestinationStream } from 'pino';
import type { Logger } from '../../application/shared/telemetry.ts';
import { reportable } from '../../application/shared/thrown.ts';
import { currentContext } from './request-context.ts';

export interface LogSettings {
  readonly level: string;
  readonly pretty: boolean;
  readonly toStderr?: boolean;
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

async function outputFor({
  pretty,
  toStderr,
}: LogSettings): Promise<DestinationStream | undefined> {
  if (!pretty) return toStderr ? process.stderr : undefined;
  const { default: prettily } = await import('pino-pretty');
  const ignore = 'pid,hostname,method,route,status';
  return prettily({ singleLine: true, sync: true, ignore, destination: toStderr ? 2 : 1 });
}

export async function createLogger(
  settings: LogSettings,
  output?: DestinationStream,
): Promise<Logger> {
  const logger: Logger = pino(
    {
      level: settings.level,
      serializers: { err: (thrown: unknown) => describe(reportable(thrown)) },
      mixin() {
        const context = currentContext();
        return context ? { traceId: context.traceId, correlationId: context.correlationId } : {};
      },
    },
    output ?? (await outputFor(settings)),
  );
  return logger;
}
