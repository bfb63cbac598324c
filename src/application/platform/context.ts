import type { ExpectedVersions } from '../../domain/shared/version.ts';
import { callsTo } from '../shared/calls.ts';
import { OBSERVER } from '../shared/use-case.ts';
import type { Outbox } from './outbox.ts';
import type { Run } from './run.ts';

/** What a transaction gives to its use cases. */
export interface InTransaction {
  readonly repositories: object;
  readonly outbox: Outbox;
  readonly dryRun?: boolean;
  readonly expectedVersions?: ExpectedVersions;
}

function refuseOutsideAWrite(): never {
  throw new Error('Only a write can publish an event, or queue or cancel a job');
}

/** Builds the context of every use case. In a transaction it can write; outside, it can look up. */
export function contextFor(
  { runtime, actor, warningLog, beforeCall }: Run,
  transaction?: InTransaction,
): object {
  const {
    repositories = runtime.store.reads,
    outbox,
    dryRun,
    expectedVersions = 'any',
  } = transaction ?? {};
  return {
    actor,
    store: repositories,
    dryRun,
    expectedVersions,
    now: runtime.now,
    newId() {
      const id = runtime.newId();
      warningLog.newIds.push(id);
      return id;
    },
    publish: outbox?.publish ?? refuseOutsideAWrite,
    enqueue: outbox?.enqueue ?? refuseOutsideAWrite,
    cancel: outbox?.cancel ?? refuseOutsideAWrite,
    lookups: transaction ? undefined : callsTo(runtime.lookups, runtime.trace, beforeCall),
    // Read by `useCase`, so that a throw does not lose the warnings that came before it.
    [OBSERVER]: { watch: warningLog.watch, ended: outbox?.attribute },
  };
}
