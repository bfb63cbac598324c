import { existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { faultIn } from '../../../src/infrastructure/postgres/migrations/checks.ts';
import { readJson, writeJson, type Sides } from './sides.ts';

const CHECKS = 'src/infrastructure/postgres/migrations/checks.ts';

/**
 * A release that did not check migrations has applied some that are refused now. They must not be
 * edited, and a new database still needs them. So their entries say that they are not checked.
 */
export function excuseAppliedMigrations({ base, ours }: Pick<Sides, 'base' | 'ours'>): void {
  if (existsSync(join(base, CHECKS))) return;
  for (const path of globSync('drizzle/*/meta/_journal.json', { cwd: ours })) {
    const journal = readJson(ours, path);
    const refused = (journal.entries as { tag: string; unchecked?: boolean }[]).filter(({ tag }) =>
      faultIn(readFileSync(join(ours, path, '../..', `${tag}.sql`))),
    );
    for (const entry of refused) entry.unchecked = true;
    if (refused.length > 0) writeJson(ours, path, journal);
  }
}
