export type Manifest = Record<string, unknown> & {
  readonly name: string;
  readonly version: string;
  readonly dependencies: Record<string, string>;
};

// The name and `exports` stay, so an import is the same from either package. So does all that says
// who may use or publish it.
const KEPT = [
  'name',
  'version',
  'private',
  'license',
  'publishConfig',
  'type',
  'exports',
  'peerDependencies',
  'peerDependenciesMeta',
];

/** The package.json of the client alone. It depends only on what the compiled `code` imports. */
export function clientManifest(service: Manifest, code: string): object {
  const imported = [...code.matchAll(/(?:from |import[ (])['"]((?:@[\w.-]+\/)?[\w.-]+)/g)].map(
    ([, name]) => name,
  );
  return {
    ...Object.fromEntries(KEPT.map((field) => [field, service[field]])),
    description: `The client of ${service.name}`,
    dependencies: Object.fromEntries(
      Object.entries(service.dependencies).filter(([name]) => imported.includes(name)),
    ),
  };
}
