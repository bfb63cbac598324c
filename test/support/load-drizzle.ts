import { loadQuickly } from '../../src/platform/tune-node.ts';

// As at the service's start. Left to Node, this alone takes a third of a short run.
await loadQuickly(() =>
  Promise.all([
    import('drizzle-orm'),
    import('drizzle-orm/pg-core'),
    import('drizzle-orm/node-postgres'),
  ]),
);
