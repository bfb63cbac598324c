import { expect, test } from 'vitest';
import { cloneProject } from './clone.ts';

const REPOSITORY = 'src/infrastructure/invoices/memory-invoices.ts';

/** An expression of the generated code, and what stands for it in the fault. */
const faults = {
  'the wrong order': ["'descending'", "'ascending'"],
  'no owner filter': ['table.under(ownerId)', 'table.scan((all) => all)'],
  'a name that matches in one letter case': ['fold(name)', 'name'],
  'an ignored cursor': [' page', '{ limit: page.limit }', ','],
  'a lost write': [
    'table.insert(entity.id, entity)',
    '[...table.under(entity.ownerId)].length < 2 && table.insert(entity.id, entity)',
  ],
  'the newest match for the oldest': [
    'table.under(named(ownerId, name))',
    '[...table.under(named(ownerId, name))].reverse()',
  ],
};

// One run for all, in which each test switches its fault on.
const TESTS = `
  import { expect, test } from 'vitest';
  import { expectStoresToAgree, timeout } from './support/stores-agree/compare.ts';
  import { operationsOf } from './support/stores-agree/operations.ts';

  const all = operationsOf().filter(({ path }) => path.includes('/invoices'));
  function reportOn(fault) {
    globalThis.fault = fault;
    return expectStoresToAgree(all, all).catch(({ message }) => message);
  }

  test('none', { timeout }, async () => expect(await reportOn()).toBeUndefined());
  test.for(${JSON.stringify(Object.keys(faults))})('%s', { timeout }, async (fault) => {
    const report = await reportOn(fault);
    expect(report).toContain('memory has');
    expect(report.match(/ -> \\d{3}$/gm).length, report).toBeLessThanOrEqual(5);
  });`;

test('stores-agree finds each fault in a generated memory repository, and shows it in a few requests', async () => {
  const clone = cloneProject();
  await clone.script('new:feature', 'invoice');
  let code = clone.read(REPOSITORY);
  for (const [fault, [right, wrong, after = '']] of Object.entries(faults)) {
    expect(code, fault).toContain(right + after);
    code = code.replace(
      right + after,
      `(globalThis.fault === '${fault}' ? ${wrong} : ${right})${after}`,
    );
  }
  clone.write(REPOSITORY, code);
  clone.write('test/planted.test.ts', TESTS);
  expect(await clone.script('test', 'test/planted.test.ts')).toMatch(/Tests {2}7 passed/);
});
