import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Each has a command of its own, `npm run test:<name>`. Every other test is the service's own. */
const suites = [
  'platform',
  'faults',
  'template', // template
  'browser', // sample
];

const onBothStores = {
  globalSetup: 'test/support/global-setup.ts',
  setupFiles: ['./test/support/load-drizzle.ts'],
  // Many tests wait for a time limit or a process, and leave the processor to others.
  maxWorkers: Math.max(4, availableParallelism()),
  // Vitest asks for this where the number of workers differs.
  sequence: { groupOrder: 1 },
};

export default defineConfig({
  test: {
    reporters: ['dot', './test/support/unproven-codes.ts'],
    // Each test starts its own app and database, so files need no walls between them.
    isolate: false,
    // A second run need not compile what has not changed.
    fsModuleCache: true,
    fsModuleCachePath: '.cache/vitest',
    setupFiles: ['./test/support/equality.ts'],
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
    projects: [
      {
        extends: true,
        test: {
          ...onBothStores,
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: suites.map((name) => `test/${name}/**`),
        },
      },
      {
        extends: true,
        test: { ...onBothStores, name: 'platform', include: ['test/platform/**/*.test.ts'] },
      },
      {
        extends: true,
        test: { name: 'faults', include: ['test/faults/**/*.test.ts'], testTimeout: 300_000 },
      },
      // template:start
      {
        extends: true,
        test: {
          name: 'template',
          include: ['test/template/*.test.ts'],
          testTimeout: 900_000,
          // With one for each core, a core would stand idle while a long file ends.
          maxWorkers: availableParallelism() + 1,
          sequence: { groupOrder: 2 },
        },
      },
      // template:end
      // sample:start
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/global-setup.ts',
        },
      },
      // sample:end
    ],
  },
});
