import { expect, test } from 'vitest';
import { differs, explore } from '../support/stores-agree/explore.ts';
import { featuresOf, operationsOf } from '../support/stores-agree/operations.ts';
import { beyondReach } from '../support/stores-agree/own.ts';
import { report } from '../support/stores-agree/report.ts';
import { shrink } from '../support/stores-agree/shrink.ts';

const { STORES_AGREE_PATHS = '', STORES_AGREE_SEED = '9457' } = process.env;
const all = operationsOf().filter(({ path }) => new RegExp(STORES_AGREE_PATHS).test(path));

// Shrinking a difference takes longer than a test usually may.
const timeout = 300_000;

test.for(featuresOf(all))(
  'both stores give the same answers: $name',
  { timeout },
  async ({ own }) => {
    const { steps, unreached } = await explore({ own, all, seed: Number(STORES_AGREE_SEED) });
    if (differs(steps.at(-1))) expect.fail(report(await shrink(steps)));
    expect(
      unreached
        .filter(({ id }) => !beyondReach.includes(id))
        .map(({ id, path }) => `${id} ${path}`),
      'No request got through to these. Give each a valid example, or see test/support/stores-agree/own.ts',
    ).toEqual([]);
  },
);
