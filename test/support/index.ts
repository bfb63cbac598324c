// All that a feature's tests import from here.

export { boot } from './boot.ts';
export { codesOf, placesOf } from './caller.ts';
export { formWith } from './files.ts';
export { onBothStores, times } from './matrix.ts';
export { listen } from './servers.ts';
export { actor, inMemory } from './use-cases.ts';
