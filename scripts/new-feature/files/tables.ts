import { fillIn } from '../names.ts';
import { owners, type Field, type Spec } from '../spec.ts';
import { columnOf, kindOf, namesOf } from './kinds.ts';
import { avoidsPrimaryKey } from './ports.ts';
import {
  ENTITY,
  fromTargets,
  having,
  lines,
  list,
  scopeOf,
  source,
  sqlName,
  TENANT,
  when,
} from './source.ts';

const uniqueName = (field: Field, spec: Spec): string =>
  sqlName(`__things_table___unique_${columnOf(field)}`, spec);

function column(field: Field): string {
  const reference =
    field.target && fillIn('.references(() => __thing__Table.id)', field.target.names);
  return `${field.name}: ${kindOf(field).column}${when(!field.optional, '.notNull()')}${reference ?? ''},`;
}

/** One for each filter with each order, so that a page costs the same however many rows there are. */
function pagingIndexes(spec: Spec): string[] {
  const { name: scope } = scopeOf(spec);
  // A unique value matches one row.
  const filters = having(spec, 'filter').filter(({ unique }) => !unique);
  const pairs = [undefined, ...filters].flatMap((filter) =>
    [undefined, ...having(spec, 'sort')].map((sort) => ({
      filter,
      sort,
      fields: [...new Set([filter ?? [], sort ?? []].flat())],
    })),
  );
  const indexes = pairs.flatMap(({ filter, sort, fields }) => {
    if (!scope && fields.length === 0) return [];
    const name = fields.map(columnOf).join('_and_') || scope.replace('Id', '');
    const isNewestFirst = !sort && avoidsPrimaryKey(spec);
    // What is referred to has only one scope. With the reference first, its deletes use the index too.
    const columns = [
      when(!filter?.target, scope),
      ...fields.map((field) => field.name),
      isNewestFirst ? 'id.desc()' : 'id',
    ];
    return [[sqlName(`__things_table___by_${name}`, spec), columns.filter(Boolean)] as const];
  });
  // A field that is both has its index from the filter, and perhaps another from the sort.
  const distinct = [...new Map(indexes.map((index) => [index[1].join(), index])).values()];
  return distinct.map(([name, columns], at) => {
    const isRepeated = distinct.findIndex(([other]) => other === name) < at;
    return `index('${isRepeated ? sqlName(`${name}_${at}`, spec) : name}').on(${list(columns.map((one) => `table.${one}`))}),`;
  });
}

function indexes(spec: Spec): string {
  const { name: scope } = scopeOf(spec);
  const paging = pagingIndexes(spec);
  const references = spec.fields.filter(
    ({ target, filter, unique }) => target && (unique ? scope : !filter),
  );
  return lines(
    when(
      paging.length > 2,
      '// Each serves a filter in an order, and slows every write. Drop those that no caller needs.',
    ),
    paging,
    references.map(
      (field) =>
        `index('${sqlName(`__things_table___of_${columnOf(field)}`, spec)}').on(table.${field.name}),`,
    ),
    when(spec.isStarter, "index('__things_table___by_name').on(table.nameKey),"),
    having(spec, 'unique').map(
      (field) =>
        `uniqueIndex('${uniqueName(field, spec)}').on(${list(when(scope, `table.${scope}`), `table.${field.name}`)}),`,
    ),
  );
}

export function tablesFile(spec: Spec): string {
  const { fields } = spec;
  const { field: scope, type } = owners[spec.scope];
  const unique = having(spec, 'unique');
  const columns = lines(
    "id: uuid('id').$type<__Thing__Id>().primaryKey(),",
    when(scope, `${scope}: text('${columnOf({ name: scope })}').$type<${type}>().notNull(),`),
    fields.flatMap((field) => [
      column(field),
      when(
        spec.isStarter && field.name === 'name',
        "/** The name in folded form. */\nnameKey: text('name_key').notNull(),",
      ),
    ]),
    "version: integer('version').notNull(),",
    "createdAt: instant('created_at').notNull(),",
  );
  const blocks = [
    lines(
      fields
        .filter((field) => field.type === 'enum')
        .map(
          (field) =>
            `export const ${field.name}Enum = pgEnum('${sqlName(`__things_table___${columnOf(field)}_enum`, spec)}', ${namesOf(field).values});`,
        ),
    ),
    `export const __thing__Table = pgTable('__things_table__', {\n${columns}\n}${when(indexes(spec), `, (table) => [\n${indexes(spec)}\n]`)});`,
    when(
      unique.length > 0,
      `/** The error for each constraint that a caller can break. Both stores use it. */
      export const violations = {\n${lines(unique.map((field) => `${uniqueName(field, spec)}: ${namesOf(field).taken}(),`))}\n};`,
    ),
  ];
  return source(
    [
      [
        'drizzle-orm/pg-core',
        'boolean, date, index, integer, numeric, pgEnum, pgTable, text, uniqueIndex, uuid',
      ],
      ...fromTargets(spec, ENTITY, 'type __Thing__Id'),
      [
        ENTITY,
        [
          'type __Thing__Id',
          ...fields.flatMap((field) => {
            const names = namesOf(field);
            return [names.taken, names.values, when(field.type === 'text', `type ${names.type}`)];
          }),
        ],
      ],
      ['../../domain/shared/index.ts', 'type UserId'],
      [TENANT, 'type TenantId'],
      ...fromTargets(spec, '../__things-path__/tables.ts', '__thing__Table'),
      ['../shared/index.ts', 'instant, plainText'],
    ],
    blocks.filter(Boolean).join('\n\n'),
  );
}
