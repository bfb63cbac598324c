import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { commandsIn } from '../../support/commands.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { unproven } from '../../support/unproven-codes.ts';

const seeing = (...sightings) => `
  import { test } from 'vitest';
  test('sees', ({ task }) => { task.meta.seenCodes = ${JSON.stringify(Object.fromEntries(sightings.map((one) => [one, true])))} });`;

/** Runs Vitest on two files that see some of one endpoint's codes, as the project of this name. */
function projectNamed(name) {
  const folder = scratchFolder({
    'vitest.config.js': `export default { test: { name: '${name}', reporters: [${JSON.stringify(resolve('test/support/unproven-codes.ts'))}] } };`,
    'one.test.js': seeing('retryJob job.not_found memory', 'retryJob job.removed memory'),
    'two.test.js': seeing('retryJob job.removed postgres'),
  });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const vitest = resolve('node_modules/vitest/vitest.mjs');
  return (...args) => commandsIn(folder).attempt(process.execPath, vitest, 'run', ...args);
}

test('a whole run fails and names the codes that it did not see, and a run of one file does not', async () => {
  const vitest = projectNamed('platform');
  const { code, output } = await vitest();
  expect([code, output]).toEqual([
    1,
    expect.stringContaining('retryJob: job.not_found, on postgres\n'),
  ]);
  expect(output).toContain('listFailedJobs: request.limit_capped, on memory and postgres');
  expect(output).not.toContain('retryJob: job.removed');
  expect(output).not.toContain('createTicket'); // sample
  expect((await vitest('one')).code).toBe(0);
});

test("a run of the team's tests answers for the team's endpoints alone", async () => {
  const { output } = await projectNamed('main')();
  expect(output).toMatch(/^(Every code that your endpoints|(Warning: )?These endpoints) list/m);
  expect(output).toContain('createTicket: '); // sample
  expect(output).not.toContain('retryJob');
});

test('a code that is named as unreachable needs no test', () => {
  const operation = { id: 'copy', useCase: {}, errors: [{ code: 'a' }], warnings: [{ code: 'b' }] };
  expect(unproven([{ operation }], new Set(), { 'copy a': 'A reason' })).toEqual([
    'copy: b, on memory and postgres',
  ]);
});
