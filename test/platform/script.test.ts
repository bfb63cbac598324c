import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { boot } from '../support/boot.ts'; // webhooks
import { createMigratedDatabase, sql } from '../support/database.ts';
import { run } from '../support/program.ts';
import { startReceiver, webhookEnv } from '../support/receiver.ts'; // webhooks
import { writeRecipe } from '../support/recipes.ts';

// It keeps its names in a table that every service has.
const createCustomer = `
  import { noChange, versionMismatch } from '../../domain/shared/index.ts';
  import { useCase } from '../shared/index.ts';
  export const createCustomer = useCase(async function* ({ name }, { store, publish, now }) {
    await store.jobSchedules.define(name, { definition: 'customer', firedFor: now() });
    publish({ type: 'customer.created', data: { name } });
    if (name !== 'Ann') yield noChange({ detail: 'Odd.' });
    if (name === 'Thrown') throw new Error('Broken.');
    if (name === 'Refused') return versionMismatch({ detail: 'No.' });
  });`;

async function runImport(env, ...words) {
  const script = writeRecipe('a-script', {
    'application/customers/create-customer': createCustomer,
  });
  const program = run(process.execPath, [script, ...words], { env, cwd: tmpdir() });
  let printed = '';
  program.child.stdout.on('data', (chunk) => (printed += chunk));
  program.child.stdin.end('Ann\nRefused\nThrown\nBob\n');
  return { code: await program.exited, output: program.output(), printed };
}

const NAMES = `select queue from platform_schedules where definition = 'customer' order by 1`;

test("the recipe's script keeps each write that succeeds, with its jobs, and tells of the rest", async () => {
  const env = { DATABASE_URL: await createMigratedDatabase() };
  const receiver = await startReceiver(); // webhooks
  Object.assign(env, webhookEnv(receiver)); // webhooks
  expect((await runImport(env, '--dry-run')).output).toContain('Bob: Odd.');
  expect(await sql(env.DATABASE_URL, NAMES)).toEqual([]);

  const { code, output, printed } = await runImport(env);
  expect(code).toBe(1);
  expect([output, printed]).toEqual([expect.stringContaining('Script: done'), '']);
  expect(output).toMatch(
    /Refused was not imported: No\..*Thrown: Odd\..*Thrown was not imported.*Bob: Odd\./s,
  );
  expect(await sql(env.DATABASE_URL, NAMES)).toEqual([{ queue: 'Ann' }, { queue: 'Bob' }]);
  // webhooks:start
  expect(receiver.attempts).toEqual([]);
  await (await boot('postgres', { env })).runDueJobs();
  await expect
    .poll(() => receiver.attempts.map(({ event }) => event.data.name).sort())
    .toEqual(['Ann', 'Bob']);
  // webhooks:end
});

test('with no database, where nothing would be kept, it does not start', async () => {
  expect(await runImport({})).toMatchObject({
    code: 1,
    output: expect.stringContaining('DATABASE_URL: is required'),
  });
});
