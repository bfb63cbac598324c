import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { callerAt, placesOf } from '../support/caller.ts';
import { run, servedAt } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { cloneProject } from './clone.ts';
import { releases } from './releases/index.ts';

/** Checks of what has rightly changed since, which the release's own tests cannot hold. */
const since = {
  async '2441d47'({ folder }) {
    const program = run(process.execPath, [join(folder, 'src/main.ts')], {
      env: { PORT: '0' },
      cwd: scratchFolder(),
    });
    const bank = callerAt(await servedAt(program), () => {});
    const answer = await bank.post('/bank/payments?dryRun=true', {}, { 'idempotency-key': 'one' });
    expect([answer.status, placesOf(answer)]).toEqual([400, ['dryRun']]);
  },
};

test.each(Object.keys(releases))(
  "a team's feature from %s compiles, lints and passes its tests, unchanged",
  async (commit) => {
    const [clone, feature] = [cloneProject(), `test/template/releases/${commit}`];
    cpSync(feature, clone.folder, { recursive: true });
    const files = readdirSync(feature, { recursive: true }).filter((path) => path.endsWith('.ts'));
    const tests = files.filter((path) => path.endsWith('.test.ts'));

    await clone.succeeds('npx', 'tsc', '--build', '--stopBuildOnErrors', 'src');
    await clone.succeeds('npx', 'eslint', ...files);
    expect(await clone.script('test', ...tests)).toContain(
      `Test Files  ${tests.length} passed (${tests.length})`,
    );
    await since[commit]?.(clone);
  },
);
