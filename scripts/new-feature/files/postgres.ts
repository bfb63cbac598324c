import type { Spec } from '../spec.ts';
import { listingFor } from './postgres-list.ts';
import { ENTITY, having, lines, list, PORTS, scopeOf, source, when } from './source.ts';

export function postgresFile(spec: Spec): string {
  const { isStarter } = spec;
  const { name } = scopeOf(spec);
  const listing = listingFor(spec);
  const hasUnique = having(spec, 'unique').length > 0;
  const writer = hasUnique ? 'db' : 'deferred';
  const own = name ? 'and(inScope, hasId)' : 'hasId';
  const key = list(name, 'id');

  const statements = lines(
    hasUnique
      ? "// `unlessViolated` needs `db`. Nobody needs a delete's result, so it is sent with the commit."
      : '// Nobody needs the result of a write, so each is sent with the commit.',
    `const add = prepared(() => ${writer}.insert(table).values(params));`,
    `const update = prepared(() => ${writer}.update(table).set(params).where(${own}));`,
    `const remove = prepared(() => deferred.delete(table).where(${own}));`,
    'const find = prepared(() => select(hasId));',
    "const lock = prepared(() => select(hasId).for('update'));",
    when(
      isStarter,
      'const named = prepared(() => select(eq(table.nameKey, params.nameKey)).orderBy(table.id).limit(1));',
    ),
    listing.statement,
  );
  const methods = lines(
    ['add', 'update'].map((method) =>
      hasUnique
        ? `${method}: (entity) => unlessViolated(${method}().execute(toRow(entity)), violations),`
        : `async ${method}(entity) {\nawait ${method}().execute(toRow(entity));\n},`,
    ),
    `async remove(${key}) {\nawait remove().execute({ ${key} });\n},`,
    ['find', 'lock'].map(
      (method) => `${method}: async (${key}) => (await ${method}().execute({ ${key} }))[0],`,
    ),
    when(
      isStarter,
      `findByName: async (${list(name, 'name')}) => (await named().execute({ ${list(name, 'nameKey: fold(name)')} }))[0],`,
    ),
    listing.methods,
  );
  const columns = ['id', name, 'name', 'reference', 'version', 'createdAt'].filter(Boolean);

  const blocks = [
    when(isStarter, `const columns = {\n${list(columns.map((one) => `${one}: table.${one}`))} };`),
    `/** The compiler checks here that every column gets a value. */
    const toRow = (entity: __Thing__): typeof table.$inferSelect => ${isStarter ? '({ ...entity, nameKey: fold(entity.name) })' : 'entity'};`,
    lines(
      '/** A placeholder for each column. `execute` takes their values, by the same names. */',
      'const params = paramsFor(table);',
      when(name, `const inScope = eq(table.${name}, params.${name});`),
      'const hasId = eq(table.id, params.id);',
    ),
    ...listing.helpers,
    `export function postgres__Things__({ db, deferred }: PostgresSession): __Thing__Repository {
      ${when(name, `/** It keeps to one ${spec.scope}, and so runs only with \`execute({ ${name} })\`. */`)}
      const select = (...conditions: (SQL | undefined)[]) => db.select(${when(isStarter, 'columns')}).from(table).where(and(${list(when(name, 'inScope'), '...conditions')}));

      ${statements}

      return {\n${methods}\n};
    }`,
  ];
  return source(
    [
      ['drizzle-orm', 'and, asc, count, desc, eq, isNotNull, isNull, lt, sql, type SQL'],
      [PORTS, 'positionOf, type __Thing__Filter, type __Thing__Order, type __Thing__Repository'],
      ['../../application/shared/index.ts', 'toPage'],
      [ENTITY, 'type __Thing__'],
      ['../../domain/shared/index.ts', 'fold'],
      ['../shared/index.ts', 'param, paramsFor, prepared, unlessViolated, type PostgresSession'],
      ['./tables.ts', '__thing__Table as table, violations'],
    ],
    blocks.filter(Boolean).join('\n\n'),
  );
}
