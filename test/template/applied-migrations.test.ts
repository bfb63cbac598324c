import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { excuseAppliedMigrations } from '../../scripts/upgrade/steps/applied-migrations.ts';
import { scratchFolder } from '../support/scratch.ts';

test('an upgrade excuses the migrations that a release with no checks took, and no others', () => {
  const journal = 'drizzle/invoices/meta/_journal.json';
  const entries = [{ tag: 'plain' }, { tag: 'commits' }];
  const ours = scratchFolder({
    [journal]: JSON.stringify({ entries }),
    'drizzle/invoices/plain.sql': 'select 1;',
    'drizzle/invoices/commits.sql': 'select 1; commit; select 2;',
  });
  function entriesAfterUpgradeFrom(base) {
    excuseAppliedMigrations({ base, ours });
    return JSON.parse(readFileSync(join(ours, journal), 'utf8')).entries;
  }
  expect(entriesAfterUpgradeFrom('.')).toEqual(entries);
  expect(entriesAfterUpgradeFrom(scratchFolder())).toEqual([
    { tag: 'plain' },
    { tag: 'commits', unchecked: true },
  ]);
});
