import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '../../application/shared/telemetry.ts';
import { apply } from './migrations/apply.ts';
import { findRewrite } from './migrations/batches.ts';
import { withConnection } from './migrations/connection.ts';
import { explaining } from './migrations/failures.ts';
import { readSet, type Migration } from './migrations/files.ts';
import { openLedger } from './migrations/ledger.ts';
import { asOnlyMigrator, inShortTries } from './migrations/locks.ts';

export const migrationsFolder = join(import.meta.dirname, '../../../drizzle');

const silent: Logger = { info: () => undefined, warn: () => undefined, error: () => undefined };

/** To get an earlier schema, a test may cut the journal short in a copy of the service's folder. */
const isCutOff = ({ name, writtenAt }: Migration, folder: string): boolean =>
  writtenAt === undefined &&
  folder !== migrationsFolder &&
  existsSync(join(migrationsFolder, `${name}.sql`));

/**
 * Applies the new migrations of each named set, one by one, and says how many. With none to apply
 * it takes no lock and changes nothing, so a role that may only use rows can start. See ADR 20.
 */
export function migrate(
  url: string,
  sets: readonly string[],
  folder = migrationsFolder,
  { logger = silent, rewrites = findRewrite } = {},
): Promise<number> {
  return withConnection(url, async (client) => {
    const all = sets.flatMap((set) => readSet(folder, set)).filter((one) => !isCutOff(one, folder));
    const ledger = await openLedger(client);
    const findPending = () => explaining(client, 'Checking the schema', () => ledger.pending(all));
    if ((await findPending()).length === 0) return 0;

    return asOnlyMigrator(url, logger, async () => {
      const pending = await findPending();
      for (const migration of pending) {
        logger.info({ migration: migration.name }, 'Applying a migration');
        await explaining(client, `Migration ${migration.name}`, async () => {
          if (migration === pending[0]) await inShortTries(client, logger, () => ledger.create());
          await apply({ client, ledger, logger, findRewrite: rewrites }, migration);
        });
      }
      return pending.length;
    });
  });
}
