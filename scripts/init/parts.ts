/** What goes with a part or the sample, besides the lines that have its mark (see marked.ts). */
export interface Belongings {
  /** Files and folders, as patterns. */
  readonly paths: readonly string[];
  /** Fields of package.json, as `npm pkg` names them. */
  readonly fields: readonly string[];
  readonly packages: readonly string[];
}

// Its tables stay, because a released migration makes them. So it can come back with no migration.
const featureNamed = (name: string): string[] => [
  `src/features/${name}.ts`,
  `src/{domain,application,api}/${name}`,
  `src/infrastructure/${name}/!(tables.ts)`,
  `test/*/${name}`,
];

/** What a service can be made without. */
export const parts = {
  notices: { paths: featureNamed('notices'), fields: [], packages: ['feedsmith'] },
  webhooks: {
    paths: [...featureNamed('webhooks'), 'test/support/receiver.ts'],
    fields: [],
    packages: ['standardwebhooks'],
  },
  react: {
    paths: ['src/client/{react,issue-store}.ts', 'test/platform/react'],
    fields: ['exports[./client/react]', 'peerDependencies.react', 'peerDependenciesMeta'],
    packages: ['react', 'react-dom', '@types/react', 'eslint-plugin-react-hooks'],
  },
  examples: {
    paths: ['examples', 'scripts/example.ts'],
    fields: ['scripts.example'],
    packages: ['standardwebhooks'],
  },
} satisfies Record<string, Belongings>;

export type Part = keyof typeof parts;

export const partNames = Object.keys(parts) as Part[];

/** Its board is a React app that manages notices, and its tests and benchmark receive webhooks. */
export const sampleNeeds: readonly Part[] = ['notices', 'webhooks', 'react'];

export const sample: Belongings = {
  paths: [
    '{src,test,docs,drizzle}/**/desk',
    'src/features/desk.ts',
    'web',
    'bench',
    'test/browser',
    'docs/performance.md',
    // With the name given and the sample gone, it has nothing left to do.
    'scripts/{init,origin.ts}',
    'dist',
    '.cache',
  ],
  fields: ['prestart', 'predev', 'postbuild', 'build:web', 'test:browser', 'bench', 'init'].map(
    (name) => `scripts.${name}`,
  ),
  packages: [
    '@fastify/jwt',
    '@tanstack/react-query',
    '@types/react-dom',
    'axe-core',
    'csv-parse',
    'csv-stringify',
    'fastify',
    'mailparser',
    'nodemailer',
    'oidc-client-ts',
    'playwright-core',
    'smtp-server',
    'vite',
    'wouter',
  ],
};
