import { expect, test } from 'vitest';
import { createDatabase } from '../../../support/database.ts';
import { fillOlder } from '../../../support/made-up-data.ts';
import { applyMigrations } from '../../../support/migrations.ts';

test.each([
  'alter table things add size integer not null',
  'alter table things alter note set not null',
  'alter table things alter name type integer using name::integer',
])('made-up data shows the fault in: %s', async (faulty) => {
  const url = await createDatabase();
  const things = 'create table things (id uuid primary key, name text not null, note text)';
  await applyMigrations(url, [things]);
  await fillOlder(url, new Map([['things', [{ name: 'A name' }]]]));
  await expect(applyMigrations(url, [things, faulty])).rejects.toThrow('set/1 failed');
});
