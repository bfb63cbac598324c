import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../support/program.ts';
import { startTemporaryPostgres } from '../support/servers.ts';

/** Where the package `postgresql` of Debian and Ubuntu puts each version. */
const INSTALLED = '/usr/lib/postgresql';

/** The tests whose SQL is most likely to depend on the version. */
const chosen = [
  'postgres/migrate',
  'postgres/operators',
  'postgres/rewrite',
  'postgres/stale-statements',
  'infrastructure/store',
  'api/desk/search', // sample
];

test("the distribution's own Postgres passes too", async () => {
  const oldest = Math.min(...readdirSync(INSTALLED).map(Number));
  const postgres = await startTemporaryPostgres(['fsync=off'], `${INSTALLED}/${oldest}/bin`);
  onTestFinished(postgres.remove);
  const vitest = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--project=main',
    '--project=platform',
    ...chosen,
  ];
  const tests = run(process.execPath, vitest, { env: { TEST_DATABASE_URL: postgres.url } });
  expect(await tests.exited, `On Postgres ${oldest}:\n${tests.output()}`).toBe(0);
});
