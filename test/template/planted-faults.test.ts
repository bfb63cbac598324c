import { expect, onTestFinished, test } from 'vitest';
import { startTemporaryPostgres } from '../support/servers.ts';
import { cloneProject } from './clone.ts';

const REPOSITORY = 'src/infrastructure/invoices/memory-invoices.ts';

const faults = {
  'the wrong order': ["'descending'", "'ascending'"],
  'no owner filter': ['table.under(ownerId)', 'table.scan((all) => all)'],
  'a name that matches in one letter case': ['${fold(name)}', '${name}'],
  'an ignored cursor': [' page,', ' { limit: page.limit },'],
  'a lost write': ['table.insert(', '[...table.under(entity.ownerId)].length < 2 && table.insert('],
  'the newest match for the oldest': [
    '[oldest] = table.under(named(ownerId, name))',
    '[oldest] = [...table.under(named(ownerId, name))].reverse()',
  ],
};

test('stores-agree finds each fault in a generated memory repository, and shows it in a few requests', async () => {
  const clone = cloneProject();
  await clone.script('new:feature', 'invoice');
  // One server for all runs, which would each start their own.
  const postgres = await startTemporaryPostgres(['fsync=off']);
  onTestFinished(postgres.remove);
  const command = [
    'env',
    `TEST_DATABASE_URL=${postgres.url}`,
    'STORES_AGREE_PATHS=/invoices',
    'npm',
    'test',
    '--',
    'stores-agree',
  ];
  expect(await clone.succeeds(...command)).toMatch(/Tests {2}1 passed/);

  const correct = clone.read(REPOSITORY);
  for (const [fault, [right, wrong]] of Object.entries(faults)) {
    expect(correct, fault).toContain(right);
    clone.write(REPOSITORY, correct.replace(right, wrong));
    const { code, output } = await clone.attempt(...command);
    expect([code, output], fault).toEqual([1, expect.stringContaining('memory has')]);
    const requests = output.match(/^\d+\. .* -> \d{3}$/gm);
    expect(requests.length, `${fault}\n${output}`).toBeLessThanOrEqual(5);
  }
});
