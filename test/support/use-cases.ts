import { onTestFinished } from 'vitest';
import { runWithLookups } from '../../src/api/platform/endpoint/steps.ts';
import { runJob } from '../../src/application/platform/jobs/run-job.ts';
import { runWithNoCaller } from '../../src/application/platform/run.ts';
import { withKeys } from '../../src/application/platform/warning-keys.ts';
import { writeAlone } from '../../src/application/platform/write-alone.ts';
import { succeed, warningsOf } from '../../src/domain/shared/outcome.ts';
import { readSettings } from '../../src/infrastructure/settings/settings.ts';
import { openRuntime } from '../../src/platform/runtime.ts';
import { siteOf } from '../../src/platform/services.ts';
import { testEnv } from './env.ts';

/** A caller. `claims` are those of their token. */
export const actor = (id, roles = [], claims = {}) => ({
  id,
  name: `Name of ${id}`,
  roles,
  claims,
});

const cause = { traceId: 'trace', correlationId: 'correlation' };

/**
 * Runs use cases on an empty memory store, with no HTTP, for the current test. The clock stands
 * still until `travel` moves it. `ports` replaces the features' adapters.
 */
export async function inMemory({ now = '2030-01-01T09:00:00Z', env, ...options } = {}) {
  let time = new Date(now).getTime();
  const settings = readSettings({ ...testEnv, ...env, LOG_LEVEL: 'silent' })._unsafeUnwrap();
  const runtime = await openRuntime(settings, () => siteOf(settings, 0), {
    ...options,
    now: () => new Date(time),
  });
  onTestFinished(runtime.close);

  /** Gives `value` or `error`, the `warnings`, and the `codes` of them all, the error's first. */
  async function outcomeOf(caller, step) {
    const run = { ...runWithNoCaller(runtime, caller), traceIds: cause };
    const outcome = await step(run);
    const { value, error } = outcome.value ?? outcome.error;
    const warnings = withKeys(warningsOf(outcome), run);
    const codes = [error ?? [], warnings].flat().map(({ code }) => code);
    return { value, error, warnings, codes };
  }

  return {
    store: runtime.store.reads,
    now: runtime.now,
    travel: (ms) => (time += ms),
    runDueJobs: runtime.runDueJobs,

    /** In a transaction, which an error rolls back. Also gives the `events` that it published. */
    async write(useCase, input, caller = actor('user'), { expectedVersions } = {}) {
      const { value: written, ...outcome } = await outcomeOf(caller, (run) =>
        writeAlone(run, useCase, input, { expectedVersions }),
      );
      const events = [...(written?.events ?? [])].map(([event, own]) => ({
        ...event,
        warnings: [...own],
      }));
      return { ...outcome, value: written?.value, events };
    },

    /** With no transaction, and with the lookups. */
    read: (useCase, input, caller = actor('user')) =>
      outcomeOf(caller, (run) => runWithLookups(run, 'test', useCase, succeed(input))),

    /** One attempt at a job, with its lookups and effects. */
    attempt: ({ queue }, payload) =>
      outcomeOf(undefined, ({ warningLog }) =>
        runJob(runtime, { id: runtime.newId(), queue, payload, attempt: 1, cause }, warningLog),
      ),
  };
}
