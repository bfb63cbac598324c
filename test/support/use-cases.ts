import { onTestFinished } from 'vitest';
import { commit } from '../../src/application/platform/commit.ts';
import { runJob } from '../../src/application/platform/jobs/run-job.ts';
import { allIn, emptyNotes } from '../../src/application/platform/notes.ts';
import { runRead } from '../../src/application/platform/read.ts';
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
  const { host } = runtime;

  /** Gives `value` or `error`, the `warnings`, and the `codes` of them all, the error's first. */
  async function outcomeOf(run) {
    const notes = emptyNotes();
    const { value, error } = await run(notes);
    const warnings = allIn(notes, host.digest);
    return {
      value,
      error,
      warnings,
      codes: [error ?? [], warnings].flat().map(({ code }) => code),
    };
  }
  const task = (useCase, input, caller, notes) => ({
    name: 'test',
    actor: caller,
    input,
    useCase,
    present: (value) => value,
    cause,
    notes,
  });

  return {
    store: host.store.reads,
    now: host.now,
    travel: (ms) => (time += ms),
    runDueJobs: runtime.runDueJobs,

    /** In a transaction, which an error rolls back. Also gives the `events` that it published. */
    async write(useCase, input, caller = actor('user'), { expectedVersions = 'any' } = {}) {
      const handling = { strict: false, acknowledged: [], dryRun: false, expectedVersions };
      let events = [];
      const outcome = await outcomeOf(async (notes) => {
        const written = await commit(
          host,
          { ...task(useCase, input, caller, notes), ...handling },
          input,
        );
        if (written.isOk())
          events = [...notes.ofEvents].map(([event, warnings]) => ({
            ...event,
            warnings: [...warnings],
          }));
        return written.map(({ value }) => value);
      });
      return { ...outcome, events };
    },

    /** With no transaction, and with the lookups. */
    read: (useCase, input, caller = actor('user')) =>
      outcomeOf((notes) => runRead(host, task(useCase, input, caller, notes))),

    /** One attempt at a job, with its lookups and effects. */
    attempt: ({ queue }, payload) =>
      outcomeOf((notes) =>
        runJob(host, { id: host.newId(), queue, payload, attempt: 1, cause }, notes),
      ),
  };
}
