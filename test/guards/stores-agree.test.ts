import { expect, test } from 'vitest';
import { isTemplates } from '../support/owners.ts';
import { expectStoresToAgree, timeout } from '../support/stores-agree/compare.ts';
import { featuresOf, operationsOf } from '../support/stores-agree/operations.ts';

const { STORES_AGREE_PATHS: paths } = process.env;
const all = operationsOf().filter(({ path }) => new RegExp(paths ?? '').test(path));
const features = featuresOf(all).filter(
  ({ own }) => paths || own.some(({ id }) => !isTemplates(id)),
);

test.for(features)('both stores give the same answers: $name', { timeout }, ({ own }) =>
  expectStoresToAgree(own, all),
);

if (features.length === 0) {
  test('nothing is compared only because the service has no endpoint of its own yet', () => {
    expect(paths, 'STORES_AGREE_PATHS matches no path').toBeFalsy();
  });
}
