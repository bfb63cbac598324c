import { testIsolation, testRaces } from '../../support/explore.ts';

testRaces('/tickets');
testIsolation('/tickets', { by: 'user' });
