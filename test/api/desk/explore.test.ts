import { testIsolation, testRaces } from '../../support/explore.ts';

// The desk has no quota to run into.
testRaces('/tickets', { upTo: 3 });
testIsolation('/tickets', { by: 'user' });
