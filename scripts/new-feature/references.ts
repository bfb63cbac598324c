import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { err, ok, type Result } from 'neverthrow';
import { fillIn, namesFor, type Names } from './names.ts';
import { owners, scopes, type Scope, type Target } from './spec.ts';

export const SAMPLES = 'test/api/__things-path__/samples.ts';

function read(path: string, names: Names): string {
  const file = fillIn(path, names);
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

const entityOf = (names: Names): string =>
  read('src/domain/__things-path__/__thing-file__.ts', names);
const portsOf = (names: Names): string => read('src/application/__things-path__/ports.ts', names);

/** It must still have the names that this generator gives, as the new code imports them. */
const canBeReferredTo = (names: Names): boolean =>
  entityOf(names).includes(`export type ${names.__Thing__}Id `) &&
  new RegExp(`export interface ${names.__Thing__}Repository\\b[^]*\\bfind\\(`).test(
    portsOf(names),
  ) &&
  read('src/infrastructure/__things-path__/tables.ts', names).includes(
    `export const ${names.__thing__}Table `,
  );

const candidates = (): string[] =>
  readdirSync('src/domain', { recursive: true, encoding: 'utf8' })
    .flatMap((path) => /[/\\]([a-z-]+)\.ts$/.exec(path)?.[1] ?? [])
    .filter((name) => canBeReferredTo(namesFor(name)));

const scopeOf = (names: Names): Scope =>
  scopes.find((scope) => entityOf(names).includes(`readonly ${owners[scope].field}:`)) ?? 'shared';

function exampleOf(names: Names): string {
  const { components } = JSON.parse(readFileSync('docs/api/openapi.v1.json', 'utf8')) as {
    components: { schemas: Record<string, { example?: unknown } | undefined> };
  };
  return JSON.stringify(components.schemas[`New${names.__Thing__}`]?.example ?? {});
}

export function findTarget(name: string, scope: Scope): Result<Target, string> {
  const names = namesFor(name);
  if (!/^[a-z-]+$/.test(name) || !canBeReferredTo(names)) {
    const others = [...new Set(candidates())].join(', ');
    const generate = `There is no feature "${name}" to refer to. Generate it first: npm run new:feature -- ${name} --scope ${scope}`;
    return err(others ? `${generate}\nOr refer to one of these: ${others}.` : generate);
  }
  // A row of one scope would tell of another's, if only by refusing to be deleted.
  const theirs = scopeOf(names);
  if (theirs !== scope)
    return err(
      `A reference cannot cross scopes, and that of "${name}" is ${theirs}. Type --scope ${theirs}`,
    );
  return ok({
    names,
    findsInScope: !/\bfind\(\s*id:/.test(portsOf(names)),
    example: read(SAMPLES, names) ? undefined : exampleOf(names),
  });
}
