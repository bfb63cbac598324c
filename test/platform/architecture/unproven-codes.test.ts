import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { commandsIn } from '../../support/commands.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { unproven } from '../../support/unproven-codes.ts';

const seeing = (...sightings) => `
  import { test } from 'vitest';
  test('sees', ({ task }) => { task.meta.seenCodes = ${JSON.stringify(Object.fromEntries(sightings.map((one) => [one, true])))} });`;

test('a whole run fails and names the codes that it did not see, and a run of one file does not', async () => {
  const folder = scratchFolder({
    'vitest.config.js': `export default { test: { name: 'main', reporters: [${JSON.stringify(resolve('test/support/unproven-codes.ts'))}] } };`,
    'one.test.js': seeing('getNotice notice.not_found memory', 'getNotice auth.forbidden memory'),
    'two.test.js': seeing('getNotice auth.forbidden postgres'),
  });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  const vitest = (...args) =>
    commandsIn(folder).attempt(
      process.execPath,
      resolve('node_modules/vitest/vitest.mjs'),
      'run',
      ...args,
    );

  const { code, output } = await vitest();
  expect([code, output]).toEqual([
    1,
    expect.stringContaining('getNotice: notice.not_found, on postgres\n'),
  ]);
  expect(output).toContain('removeNotice: notice.not_found, on memory and postgres');
  expect(output).not.toContain('getNotice: auth.forbidden');
  expect((await vitest('one')).code).toBe(0);
});

test('a code that is named as unreachable needs no test', () => {
  const operation = { id: 'copy', useCase: {}, errors: [{ code: 'a' }], warnings: [{ code: 'b' }] };
  expect(unproven([{ operation }], new Set(), { 'copy a': 'A reason' })).toEqual([
    'copy: b, on memory and postgres',
  ]);
});
