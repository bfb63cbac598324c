import type pg from 'pg';
import type { Db } from 'pg-boss';
import type { Logger } from '../../../application/shared/telemetry.ts';
import { runConcurrently } from '../../postgres/migrations/concurrently.ts';
import { withConnection } from '../../postgres/migrations/connection.ts';
import { pauses } from '../../postgres/migrations/locks.ts';
import { keptByPooler, set } from '../../postgres/session-settings.ts';

const INDEX_BUILD = /(?<=^\/\* pgboss bam \S+ \*\/\s+)(create|drop) [\w\s]*index concurrently.*/is;

/** pg-boss wraps some of the driver's errors, so only the words are left to go by. */
export function explain(thrown: unknown): never {
  const { message } = thrown as Error;
  const cure = /permission denied|must be owner/.test(message)
    ? `. Run the command "migrate" as the database's owner, then grant this role the use of the schema pgboss and its tables`
    : '';
  throw new Error(`The job queue could not be set up: ${message}${cure}`);
}

/** pg-boss would wait 30 s for a table, with every write that queues a job waiting behind it. */
function inShortTries(client: pg.Client, logger: Logger): Db {
  const pause = pauses(logger);
  return {
    async executeSql(text, values) {
      const [build] = INDEX_BUILD.exec(text) ?? [];
      if (build) return runConcurrently(client, logger, build).then(() => ({ rows: [] }));
      const patient = /lock_timeout = \d+/;
      const brief = text.replace(patient, 'lock_timeout = 250; set local statement_timeout = 0');
      for (;;) {
        try {
          return await client.query(brief, values);
        } catch (thrown) {
          await client.query('rollback').catch(() => undefined);
          if (!['55P03', '40P01'].includes((thrown as pg.DatabaseError).code ?? '')) throw thrown;
        }
        await pause('Waiting for a lock that the job queue needs for its upgrade');
      }
    },
  };
}

/**
 * Makes pg-boss's schema or upgrades it, and waits for the indexes that an upgrade builds afterwards.
 * Gives the reason if one could not be built. With nothing to do, it needs only the right to use rows.
 */
export function migrateQueue(url: string, logger: Logger): Promise<string | undefined> {
  return withConnection(url, async (client) => {
    const { PgBoss } = await import('pg-boss');
    await client.query(set(keptByPooler, 'session'));
    const boss = new PgBoss({
      db: inShortTries(client, logger),
      schedule: false,
      supervise: false,
      registerInstance: false,
      bamIntervalSeconds: 10,
      openTelemetry: { enabled: false },
    });
    let failure: string | undefined;
    boss.on(
      'error',
      ({ message }) => (failure ??= `An index of the job queue could not be built: ${message}`),
    );
    const isBuilding = async (): Promise<boolean> =>
      (await boss.getBamStatus()).some(({ status }) => status !== 'completed');
    try {
      // Of two first starts at once, one can fail to create the schema that the other has just made.
      await boss.start().catch(() => boss.start());
      const pause = pauses(logger);
      while (await isBuilding()) {
        if (failure) return failure;
        await pause('Waiting for the indexes of the job queue to be built');
      }
      return undefined;
    } catch (thrown) {
      return explain(thrown);
    } finally {
      await boss.stop();
    }
  });
}
