import { runWithLookups } from '../api/platform/endpoint/steps.ts';
import { WORK_MS } from '../api/shared/limits.ts';
import { runWithNoCaller, type AnyUseCase, type Run } from '../application/platform/run.ts';
import { writeAlone } from '../application/platform/write-alone.ts';
import type { Context, LookupContext, UseCaseIn } from '../application/shared/context.ts';
import type { Actor } from '../domain/shared/actor.ts';
import { fail, succeed, warningsOf, type Outcome } from '../domain/shared/outcome.ts';
import type { Repositories } from './catalogue.ts';
import { settingsOrExit } from './command.ts';
import { openRuntime, type Runtime } from './runtime.ts';
import { siteOf } from './services.ts';

/** Each call is as one request, by the actor `system` unless another is given. */
export interface Script {
  readonly write: <Input, T>(
    useCase: UseCaseIn<Context<Repositories>, Input, T>,
    input: NoInfer<Input>,
    options?: { readonly actor?: Actor; readonly dryRun?: boolean; readonly strict?: boolean },
  ) => Promise<Outcome<T>>;
  readonly read: <Input, T>(
    useCase: UseCaseIn<
      Context<Repositories> & LookupContext<Repositories> & { lookups: never },
      Input,
      T
    >,
    input: NoInfer<Input>,
    options?: { readonly actor?: Actor },
  ) => Promise<Outcome<T>>;
}

function scriptOn(runtime: Runtime): Script {
  /** As for a request, a throw becomes an error, and one line is logged. */
  async function call(
    actor: Actor | undefined,
    step: (run: Run) => Promise<Outcome<unknown>>,
  ): Promise<Outcome<never>> {
    const run = runWithNoCaller(runtime, actor);
    let err: unknown;
    const outcome = await step(run).catch((thrown: unknown) => {
      err = thrown;
      return fail(runtime.translate(thrown), run.warningLog.all());
    });
    const code = outcome.isErr() ? outcome.error.error.code : undefined;
    const warnings = warningsOf(outcome).map((warning) => warning.code);
    const level = code || warnings.length > 0 ? 'warn' : 'info';
    runtime.logger[level](
      { ...run.traceIds, caller: run.actor.id, code, warnings, err },
      `Script: ${code ?? 'done'}`,
    );
    return outcome as Outcome<never>;
  }
  return {
    // A script does not know whose use case it runs, and that feature may count on `serializable`.
    write: (useCase, input, { actor, ...options } = {}) =>
      call(actor, async (run) => {
        const written = await runtime.within(WORK_MS, (timeLeft) =>
          writeAlone(run, useCase as AnyUseCase, input, {
            ...options,
            timeLeft,
            serializable: true,
          }),
        );
        return written.mapValue(({ value }) => value);
      }),
    read: (useCase, input, { actor } = {}) =>
      call(actor, async (run) =>
        runWithLookups(run, 'script', useCase as AnyUseCase, succeed(input)),
      ),
  };
}

/** Runs `work` on the service's database, with its settings. The service runs the jobs it queues. */
export async function runScript(work: (script: Script) => Promise<void>): Promise<void> {
  const settings = settingsOrExit('worker');
  // What a script prints is its result, and is often piped.
  const log = { ...settings.log, toStderr: true };
  const runtime = await openRuntime({ ...settings, log }, () => siteOf(settings, settings.port));
  await work(scriptOn(runtime)).finally(runtime.close);
}
