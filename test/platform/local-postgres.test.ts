import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { installedPrograms } from '../../scripts/postgres-programs.ts';
import { run } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort, sql } from '../support/servers.ts';

function binOf(version) {
  const bin = scratchFolder({ postgres: `#!/bin/sh\necho 'postgres (PostgreSQL) ${version}'` });
  for (const path of [bin, join(bin, 'postgres')]) chmodSync(path, 0o755);
  return bin;
}

test('an installed Postgres is taken only in the version that the data folders have', () => {
  const bins = [scratchFolder(), binOf('15.18'), binOf('19.1'), binOf('18.2 (Debian 18.2-1)')];
  expect(installedPrograms(bins.join(delimiter))).toBe(bins[3]);
});

test('the local database keeps its data from one run to the next, whichever build runs', async () => {
  const env = { LOCAL_DB_FOLDER: scratchFolder(), LOCAL_DB_PORT: await freePort() };
  async function inOneRun(statement, PATH) {
    const program = run(process.execPath, ['scripts/local-postgres.ts'], { env: { ...env, PATH } });
    const rows = await sql((await program.prints(/DATABASE_URL=(\S+)/))[1], statement);
    program.child.kill('SIGINT');
    expect(await program.exited).toBe(0);
    return rows;
  }
  await inOneRun('create table kept as select 1 as one', scratchFolder());
  expect(await inOneRun('select * from kept', process.env.PATH)).toEqual([{ one: 1 }]);
});
