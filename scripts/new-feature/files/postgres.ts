import type { Spec } from '../spec.ts';
import { avoidsPrimaryKey, listingOf } from './ports.ts';
import { ENTITY, having, lines, list, PORTS, scopeOf, source, TENANT, when } from './source.ts';

function conditions(spec: Spec): string[] {
  const { parameter, name } = scopeOf(spec);
  const inScope = when(name, `eq(table.${name}, ${name})`);
  const filters = having(spec, 'filter').map(
    ({ name: field }) =>
      `filter.${field} === undefined ? undefined : eq(table.${field}, filter.${field})`,
  );
  return [
    when(
      name,
      `const withId = (${parameter}, id: __Thing__Id) => and(${inScope}, eq(table.id, id));`,
    ),
    when(
      filters.length > 0,
      `const matching = (${list(parameter, 'filter: __Thing__Filter')}) => and(${list(inScope, filters)});`,
    ),
  ];
}

const newestFirst = (spec: Spec, parameters: string, matching: string): string =>
  `async list(${list(parameters, '{ limit, after }')}) {
    const following = select(${list(matching, 'after && lt(table.id, after)')});
    return toPage(await following.orderBy(${avoidsPrimaryKey(spec) ? 'newestFirst' : 'desc(table.id)'}).limit(limit + 1), limit, ({ id }) => id);
  },`;

function sorted(spec: Spec, parameters: string, matching: string): string {
  const hasNulls = having(spec, 'sort').some(({ optional }) => optional);
  return lines(
    `async list(${list(parameters, 'order', '{ limit, after }')}) {`,
    'const [column, direction] = [table[order.field], order.descending ? desc : asc];',
    `const keys = ${when(avoidsPrimaryKey(spec), "order.field === 'id' ? [newestFirst] : ")}[direction(column), direction(table.id)];`,
    `const read = (condition?: SQL) => select(${list(matching, 'condition')}).orderBy(...keys).limit(limit + 1);`,
    'const rows = await read(after && beyond(after, order));',
    when(
      hasNulls,
      `// No comparison leads from a value to the nulls or back, so what follows is read by itself.
      if (after && rows.length <= limit && (after[order.field] === null) === order.descending) {
        rows.push(...(await read(order.descending ? isNotNull(column) : isNull(column))));
      }`,
    ),
    'return toPage(rows, limit, positionOf);',
    '},',
  );
}

const beyond = (spec: Spec): string =>
  lines(
    '/** Compares the value and the id as a pair, so that the index leads straight to the place. */',
    'function beyond(after: __Thing__Position, { field, descending }: __Thing__Order): SQL {',
    'const [column, value, sign] = [table[field], after[field], descending ? sql`<` : sql`>`];',
    when(
      having(spec, 'sort').some(({ optional }) => optional),
      'if (value === null) return sql`${column} is null and ${table.id} ${sign} ${after.id}`;',
    ),
    'return sql`(${column}, ${table.id}) ${sign} (${sql.param(value, column)}, ${after.id})`;',
    '}',
  );

export function postgresFile(spec: Spec): string {
  const { isStarter } = spec;
  const { name, ofEntity } = scopeOf(spec);
  const { filter, order } = listingOf(spec);
  const parameters = list(name, filter);
  const matching = filter ? `matching(${parameters})` : when(name, `eq(table.${name}, ${name})`);
  const withId = (scope: string, id: string): string =>
    scope ? `withId(${scope}, ${id})` : `eq(table.id, ${id})`;
  const row = isStarter ? 'toRow(entity)' : 'entity';
  const writes = {
    add: `insert(table).values(${row})`,
    update: `update(table).set(${row}).where(${withId(ofEntity, 'entity.id')})`,
  };
  const hasUnique = having(spec, 'unique').length > 0;

  const methods = lines(
    Object.entries(writes).map(([method, statement]) =>
      hasUnique
        ? `${method}: (entity) => unlessViolated(db.${statement}, violations),`
        : `async ${method}(entity) {\nawait deferred.${statement};\n},`,
    ),
    `async remove(${list(name, 'id')}) {`,
    when(
      hasUnique,
      '// Nobody needs its result, so it is sent with the commit. `unlessViolated` needs `db`.',
    ),
    `await deferred.delete(table).where(${withId(name, 'id')});\n},`,
    `find: async (${list(name, 'id')}) => (await select(${withId(name, 'id')}))[0],`,
    `lock: async (${list(name, 'id')}) => (await select(${withId(name, 'id')}).for('update'))[0],`,
    when(
      isStarter,
      `async findByName(${list(name, 'name')}) {
        const named = select(${list(matching, 'eq(table.nameKey, fold(name))')});
        return (await named.orderBy(table.id).limit(1))[0];
      },`,
    ),
    order ? sorted(spec, parameters, matching) : newestFirst(spec, parameters, matching),
    when(!isStarter, `count: (${parameters}) => db.$count(${list('table', matching)}),`),
  );
  const columns = ['id', name, 'name', 'reference', 'version', 'createdAt'].filter(Boolean);

  const blocks = [
    when(isStarter, `const columns = {\n${list(columns.map((one) => `${one}: table.${one}`))} };`),
    when(
      isStarter,
      'const toRow = (entity: __Thing__): typeof table.$inferInsert => ({ ...entity, nameKey: fold(entity.name) });',
    ),
    ...conditions(spec),
    when(
      avoidsPrimaryKey(spec),
      `/** With a plain DESC, Postgres may walk the primary key, past the rows of every other ${spec.scope}. */
      const newestFirst = sql\`\${table.id} desc nulls last\`;`,
    ),
    when(order, beyond(spec)),
    `export function postgres__Things__({ db, deferred }: PostgresSession): __Thing__Repository {
      const select = (...conditions: (SQL | undefined)[]) => db.select(${when(isStarter, 'columns')}).from(table).where(and(...conditions));

      return {${when(!hasUnique, '\n// Nobody needs the result of a write, so each is sent with the commit.')}\n${methods}\n};
    }`,
  ];
  return source(
    [
      ['drizzle-orm', 'and, asc, desc, eq, isNotNull, isNull, lt, sql, type SQL'],
      [
        PORTS,
        'positionOf, type __Thing__Filter, type __Thing__Order, type __Thing__Position, type __Thing__Repository',
      ],
      ['../../application/shared/index.ts', 'toPage'],
      [ENTITY, 'type __Thing__, type __Thing__Id'],
      ['../../domain/shared/index.ts', 'fold, type UserId'],
      [TENANT, 'type TenantId'],
      ['../shared/index.ts', 'unlessViolated, type PostgresSession'],
      ['./tables.ts', '__thing__Table as table, violations'],
    ],
    blocks.filter(Boolean).join('\n\n'),
  );
}
