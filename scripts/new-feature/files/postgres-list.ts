import type { Spec } from '../spec.ts';
import { avoidsPrimaryKey, listingOf } from './ports.ts';
import { having, lines, list, quoted, scopeOf, when } from './source.ts';

// The part of a Postgres repository that reads pages.

export interface Listing {
  /** Above the repository's function. */
  readonly helpers: readonly string[];
  readonly statement: string;
  readonly methods: string;
}

const sortsNulls = (spec: Spec): boolean => having(spec, 'sort').some(({ optional }) => optional);

const filtering = (spec: Spec): string =>
  `const filters = [${list(having(spec, 'filter').map(({ name }) => quoted(name)))}] as const;
  type Filters = (typeof filters)[number][];

  const givenIn = (filter: __Thing__Filter): Filters => filters.filter((field) => filter[field] !== undefined);
  const matching = (given: Filters) => and(...given.map((field) => eq(table[field], params[field])));`;

const ordering = (spec: Spec): string =>
  lines(
    'function keysOf({ field, descending }: __Thing__Order): SQL[] {',
    when(avoidsPrimaryKey(spec), "if (field === 'id') return [newestFirst];"),
    'return [table[field], table.id].map(descending ? desc : asc);',
    '}\n',
    `type Start = 'at the top' | 'after a value'${when(sortsNulls(spec), " | 'after a null' | 'across the nulls'")};\n`,
    '/** Compares the value and the id as a pair, so that the index leads straight to the place. */',
    'function beginning(start: Start, { field, descending }: __Thing__Order): SQL | undefined {',
    'const [column, sign] = [table[field], descending ? sql`<` : sql`>`];',
    "if (start === 'at the top') return undefined;",
    when(
      sortsNulls(spec),
      "if (start === 'across the nulls') return descending ? isNotNull(column) : isNull(column);\n" +
        "if (start === 'after a null') return sql`${column} is null and ${table.id} ${sign} ${params.id}`;",
    ),
    "const value = sql.param(param('last value'), column);",
    'return sql`(${column}, ${table.id}) ${sign} (${value}, ${params.id})`;',
    '}',
  );

export function listingFor(spec: Spec): Listing {
  const { name } = scopeOf(spec);
  const { filter, order } = listingOf(spec);
  const [given, matching] = [when(filter, 'givenIn(filter)'), when(filter, 'matching(given)')];
  const values = list(when(filter, '...filter'), name);
  const paging = list(values, 'limit: limit + 1');
  const newest = avoidsPrimaryKey(spec) ? 'newestFirst' : 'desc(table.id)';

  const sorted = {
    shape: 'order: __Thing__Order, start: Start',
    query: `select(${list(matching, 'beginning(start, order)')}).orderBy(...keysOf(order))`,
    body: lines(
      'const last = after?.[order.field];',
      `const values = { ${paging}, id: after?.id, 'last value': last };`,
      sortsNulls(spec)
        ? `const read = (start: Start) => page(${list(given, 'order, start')}).execute(values);
          if (!after) return toPage(await read('at the top'), limit, positionOf);

          const rows = await read(last === null ? 'after a null' : 'after a value');
          // No comparison leads from a value to the nulls or back, so what follows is read by itself.
          if (rows.length <= limit && (last === null) === order.descending) {
            rows.push(...(await read('across the nulls')));
          }`
        : `const rows = await page(${list(given, "order, after ? 'after a value' : 'at the top'")}).execute(values);`,
      'return toPage(rows, limit, positionOf);',
    ),
  };
  const newestFirst = {
    shape: 'isFirst: boolean',
    query: `select(${list(matching, 'isFirst ? undefined : lt(table.id, params.id)')}).orderBy(${newest})`,
    body: `const rows = await page(${list(given, '!after')}).execute({ ${paging}, id: after });
      return toPage(rows, limit, ({ id }) => id);`,
  };
  const { shape, query, body } = order ? sorted : newestFirst;
  const counted = list(when(name, 'inScope'), when(filter, `matching(${given})`));

  return {
    helpers: [
      when(filter, filtering(spec)),
      when(
        avoidsPrimaryKey(spec),
        `/** With a plain DESC, Postgres may walk the primary key, past the rows of every other ${spec.scope}. */
        const newestFirst = sql\`\${table.id} desc nulls last\`;`,
      ),
      when(order, ordering(spec)),
    ],
    statement: `const page = prepared((${list(when(filter, 'given: Filters'), shape)}) => ${query}.limit(param('limit')));`,
    methods: lines(
      `async list(${list(name, filter, order, '{ limit, after }')}) {\n${body}\n},`,
      when(
        !spec.isStarter,
        values
          ? `async count(${list(name, filter)}) {
            const counting = db.select({ total: count() }).from(table).where(${name && filter ? `and(${counted})` : counted});
            return (await counting.execute({ ${values} }))[0]?.total ?? 0;
          },`
          : 'count: () => db.$count(table),',
      ),
    ),
  };
}
