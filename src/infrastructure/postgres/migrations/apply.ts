import type pg from 'pg';
import type { Logger } from '../../../application/shared/telemetry.ts';
import { rewriteBatch, type findRewrite } from './batches.ts';
import { withoutOuterCommits } from './checks.ts';
import { runConcurrently } from './concurrently.ts';
import type { Migration } from './files.ts';
import type { Ledger, Progress } from './ledger.ts';
import { inShortTries } from './locks.ts';
import type { Step } from './steps.ts';

export interface Migrator {
  readonly client: pg.Client;
  readonly ledger: Ledger;
  readonly logger: Logger;
  readonly findRewrite: typeof findRewrite;
}

/** Goes on from where an earlier run stopped. Each step commits together with its record. */
export async function apply(migrator: Migrator, migration: Migration): Promise<void> {
  const { client, ledger, logger } = migrator;

  async function advance({ kind, text }: Step, { done, after }: Progress): Promise<Progress> {
    if (kind === 'transaction') await client.query(withoutOuterCommits(text));
    if (kind !== 'rewrite') return { done: done + 1 };
    const last = await rewriteBatch(client, await migrator.findRewrite(migration.set, text), after);
    return last === undefined ? { done: done + 1 } : { done, after: last };
  }

  let progress = await ledger.progressOf(migration);
  for (const [index, step] of migration.steps.entries()) {
    while (progress.done === index) {
      if (step.kind === 'concurrently') await runConcurrently(client, logger, step.text);
      progress = await inShortTries(client, logger, async () => {
        // Read again, as an instance of format 1 may have come between two of our transactions.
        const from = await ledger.progressOf(migration);
        if (from.done !== index) return from;
        const next = await advance(step, from);
        await ledger.record(migration, next);
        return next;
      });
    }
  }
}
