import { hash } from 'node:crypto';
import { fillIn } from '../names.ts';
import { owners, type Field, type Spec } from '../spec.ts';

// Helpers for writing code. Prettier lays it out afterwards, and `fillIn` replaces the placeholders.

export const when = (condition: unknown, text: string): string => (condition ? text : '');

export const lines = (...parts: (string | readonly string[])[]): string =>
  parts.flat().filter(Boolean).join('\n');

export const list = (...parts: (string | readonly string[])[]): string =>
  parts.flat().filter(Boolean).join(', ');

export const quoted = (text: string): string => `'${text}'`;

/** Postgres cuts a longer name, so two could become one. */
export function sqlName(template: string, { names }: Spec): string {
  const name = fillIn(template, names);
  return name.length <= 63 ? name : `${name.slice(0, 56)}_${hash('sha256', name).slice(0, 6)}`;
}

/** The scope as a parameter, and as an argument. Each is empty if it is shared. */
export function scopeOf({ scope }: Spec): Record<'parameter' | 'name', string> {
  const { field, type } = owners[scope];
  return {
    parameter: when(field, `${field}: ${type}`),
    name: field,
  };
}

export const having = (
  { fields }: Spec,
  modifier: 'optional' | 'unique' | 'filter' | 'sort',
): Field[] => fields.filter((field) => field[modifier]);

export const refsOf = ({ fields }: Spec): Field[] => fields.filter(({ target }) => target);

export type Imports = readonly (readonly [from: string, names: string | readonly string[]])[];

const order = (name: string): string => name.replace(/^type /, 'zz').toLowerCase();

/** A file with those of the imports that its code uses, so that no option leaves any behind. */
export function source(imports: Imports, code: string): string {
  const withoutSql = code.replace(
    /sql`[^`]*`/g,
    (text) => `sql ${text.match(/\$\{.*?\}/g)?.join() ?? ''}`,
  );
  const bare = withoutSql.replace(/\/\*.*?\*\/|\/\/[^\n]*|'(?:[^'\\\n]|\\.)*'|"[^"\n]*"/gs, '');
  const isUsed = (name: string): boolean =>
    new RegExp(`(?<!\\w|[^.]\\.)${name.replace(/.* /, '')}(?!\\w|\\??:)`).test(bare);
  const statements = [...new Map(imports)].flatMap(([from, names]) => {
    const used = [names]
      .flat()
      .flatMap((some) => some.split(', '))
      .filter((name) => name && isUsed(name));
    used.sort((a, b) => order(a).localeCompare(order(b), 'en'));
    if (used.length === 0) return [];
    return used.every((name) => name.startsWith('type '))
      ? `import type { ${list(used).replaceAll('type ', '')} } from '${from}';`
      : `import { ${list(used)} } from '${from}';`;
  });
  return `${lines(statements)}\n\n${code.trim()}\n`;
}

export const ENTITY = '../../domain/__things-path__/__thing-file__.ts';
export const PORTS = '../../application/__things-path__/ports.ts';
export const TENANT = '../../domain/tenancy/tenant.ts';

/** An import from each feature that is referred to. The placeholders stand for that feature. */
export const fromTargets = ({ fields }: Spec, from: string, names: string): Imports =>
  fields.flatMap(({ target }) =>
    target ? [[fillIn(from, target.names), fillIn(names, target.names)] as const] : [],
  );
