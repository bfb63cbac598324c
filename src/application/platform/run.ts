import { system, type Actor } from '../../domain/shared/actor.ts';
import type { Warning } from '../../domain/shared/declaration.ts';
import {
  warningsOf,
  withWarnings,
  type Outcome,
  type OutcomeLike,
} from '../../domain/shared/outcome.ts';
import type { TraceIds } from '../shared/request-context.ts';
import { inOrder, openWarningLog, type WarningLog } from '../shared/warning-log.ts';
import type { UseCaseRuntime } from './runtime.ts';

/** One that is written by hand may give a plain `ok({ value, warnings })`. */
export type AnyUseCase = (input: unknown, context: object) => Promise<OutcomeLike<unknown>>;

/** One request, or one attempt at a job: what all its use cases share. */
export interface Run {
  readonly runtime: UseCaseRuntime;
  readonly actor: Actor;
  readonly traceIds: TraceIds;
  readonly warningLog: WarningLog;
  /** Throws if this is no time to call another system. */
  readonly beforeCall?: () => void;
}

/** For what the service does by itself. It starts a trace of its own. */
export function runWithNoCaller(runtime: UseCaseRuntime, actor = system): Run {
  const id = runtime.newId();
  const traceIds = { traceId: id.replaceAll('-', ''), correlationId: id };
  return { runtime, actor, traceIds, warningLog: openWarningLog() };
}

/** Runs the next step. Its Outcome also has the `earlier` warnings, which is how they travel on. */
export async function nextStep<T>(
  { warningLog }: Run,
  earlier: readonly Warning[],
  step: () => Promise<OutcomeLike<T>>,
): Promise<Outcome<T>> {
  warningLog.setEnded(earlier);
  const outcome = await step();
  const all = inOrder([...earlier, ...warningsOf(outcome)]);
  warningLog.setEnded(all);
  return withWarnings(outcome, all);
}
