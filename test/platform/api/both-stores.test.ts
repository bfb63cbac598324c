import { test } from 'vitest';
import { isTemplates } from '../../support/owners.ts';
import { expectStoresToAgree, timeout } from '../../support/stores-agree/compare.ts';
import { featuresOf, operationsOf } from '../../support/stores-agree/operations.ts';

const all = operationsOf().filter(({ id }) => isTemplates(id));

test.for(featuresOf(all))('both stores give the same answers: $name', { timeout }, ({ own }) =>
  expectStoresToAgree(own, all),
);
