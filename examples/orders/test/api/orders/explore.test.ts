import { ok } from 'neverthrow';
import { testIsolation, testRaces } from '../../support/explore.ts';

const ports = {
  payments: { charge: async ({ amount }) => ok({ status: amount % 2 ? 'paid' : 'declined' }) },
};

testRaces('/orders', { ports });
testIsolation('/orders', { by: 'tenant', ports });
