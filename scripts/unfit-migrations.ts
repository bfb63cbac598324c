import { withoutQuoted } from '../src/infrastructure/postgres/sql-text.ts';

/** Why the SQL that drizzle-kit wrote would fail. `all` is every migration of the service. */
export function objectionTo(migration: string, all: string): string | undefined {
  const statements = migration.split('--> statement-breakpoint');
  const withParameter = statements.find((one) => /\$\d/.test(withoutQuoted(one)));
  if (withParameter)
    return `A migration can have no parameters, and this has one:
${withParameter.trim()}
In an index or a check, write the value out: sql\`\${table.status} = 'open'\`, or eq(…).inlineParams().`;

  // A column's type is in quotes only if it is an enum.
  const types = [...migration.matchAll(/(?:^\t|ADD COLUMN )"[^"]+" (?:"\w+"\.)?"([^"]+)"/gm)];
  const [, missing] =
    types.find(
      ([, name = '']) =>
        !all.includes(`."${name}" AS ENUM`) && !all.includes(`RENAME TO "${name}"`),
    ) ?? [];
  return missing && `No migration makes the type "${missing}". Export its pgEnum from tables.ts.`;
}
