import type { Field, Spec } from '../spec.ts';
import { namesOf } from './kinds.ts';
import { listingOf } from './ports.ts';
import { ENTITY, having, lines, list, PORTS, scopeOf, source, TENANT, when } from './source.ts';

const DECIMAL_KEY = `/** Text that compares as the number does, so that 9.5 is 9.50 and comes before 10. */
function decimalKey(decimal: string): string {
  const [whole = '', fraction = ''] = decimal.split('.');
  return String(BigInt(whole + fraction.padEnd(18, '0')) + 2n * 10n ** 48n);
}`;

/** An expression that orders the field's values as Postgres does. */
function keyOf(field: Field): string {
  const value = `row.${field.name}`;
  const keys: Partial<Record<Field['type'], string>> = {
    decimal: `decimalKey(${value})`,
    enum: `${namesOf(field).values}.indexOf(${value})`,
    bool: `Number(${value})`,
    instant: `${value}.getTime()`,
  };
  const key = keys[field.type] ?? value;
  return field.optional ? `(${value} === null ? [1, 0] : [0, ${key}])` : `[${key}]`;
}

function test({ name, type, optional }: Field): string {
  const [own, wanted] = [`row.${name}`, `filter.${name}`];
  const tests: Partial<Record<Field['type'], string>> = {
    decimal: `(${when(optional, `${own} !== null && `)}decimalKey(${own}) === decimalKey(${wanted}))`,
    instant: `${own}${when(optional, '?')}.getTime() === ${wanted}.getTime()`,
  };
  return `(${wanted} === undefined || ${tests[type] ?? `${own} === ${wanted}`})`;
}

const sorted = (parameters: string, rows: string): string =>
  `async list(${list(parameters, '{ field, descending }', '{ limit, after }')}) {
    const keyOf = (row: __Thing__Position) => [...sortKeys[field](row), row.id];
    const page = { limit, after: after && keyOf(after) };
    const { items, next } = pageOf(${rows}, page, keyOf, descending ? 'descending' : 'ascending');
    const last = next && items.at(-1);
    return { items, next: last && positionOf(last) };
  },`;

export function memoryFile(spec: Spec): string {
  const { isStarter } = spec;
  const { name, parameter } = scopeOf(spec);
  const { filter, order } = listingOf(spec);
  const [filters, sorts] = [having(spec, 'filter'), having(spec, 'sort')];
  const parameters = list(name, filter);
  const inScope = name ? `table.under(${name})` : 'table.scan((all) => all)';
  const all = name ? `[...${inScope}]` : inScope;
  const rows = filter ? `${all}.filter((row) => matches(row, filter))` : inScope;
  const write = (call: string): string =>
    having(spec, 'unique').length > 0
      ? `(entity) => unlessViolated(() => table.${call}(entity.id, entity), violations)`
      : `async (entity) => table.${call}(entity.id, entity)`;
  const keys = list(name, when(isStarter, `named(${list(name, 'name')})`));
  const find = name ? 'find' : 'find: async (id) => table.get(id)';

  const methods = lines(
    `add: ${write('insert')},`,
    `update: ${write('put')},`,
    name
      ? `async remove(${name}, id) {\nif (await find(${name}, id)) table.remove(id);\n},`
      : 'remove: async (id) => table.remove(id),',
    `${find},`,
    '// Transactions in memory run one at a time, so there is nothing to lock.',
    name ? 'lock: find,' : 'lock: async (id) => table.get(id),',
    when(
      isStarter,
      `async findByName(${list(name, 'name')}) {\nconst [oldest] = table.under(named(${list(name, 'name')}));\nreturn oldest;\n},`,
    ),
    order
      ? sorted(parameters, rows)
      : `list: async (${list(parameters, 'page')}) => pageOf(${rows}, page, ({ id }) => id, 'descending'),`,
    when(!isStarter, `count: async (${parameters}) => ${filter ? rows : all}.length,`),
  );

  const blocks = [
    when(
      isStarter,
      `const named = (${list(when(name, `${name}: string`), 'name: string')}): string => ${name ? `\`\${${name}}\\0\${fold(name)}\`` : 'fold(name)'};`,
    ),
    when(
      [...filters, ...sorts].some(({ type }) => type === 'decimal'),
      DECIMAL_KEY,
    ),
    when(
      filter,
      `const matches = (row: __Thing__, filter: __Thing__Filter): boolean => ${filters.map(test).join(' && ')};`,
    ),
    when(
      order,
      `/** What orders the rows as Postgres does, before their ids. */
      const sortKeys: Record<keyof __Thing__Position, (row: __Thing__Position) => (string | number)[]> = {
        ${lines(
          'id: () => [],',
          sorts.map((field) => `${field.name}: (row) => ${keyOf(field)},`),
        )}
      };`,
    ),
    lines(
      'export function memory__Things__(session: MemorySession): __Thing__Repository {',
      `// The table brings its constraints.${when(keys, ' `keys` stands in for its indexes.')}`,
      `const table = session.table<__Thing__>(${list('__thing__Table', when(keys, `{ keys: ({ ${list(name, when(isStarter, 'name'))} }) => [${keys}] }`))});`,
      when(
        name,
        `\nasync function find(${parameter}, id: __Thing__Id): Promise<__Thing__ | undefined> {
          const found = table.get(id);
          return found?.${name} === ${name} ? found : undefined;
        }`,
      ),
      `\nreturn {\n${methods}\n};\n}`,
    ),
  ];
  return source(
    [
      [PORTS, 'positionOf, type __Thing__Filter, type __Thing__Position, type __Thing__Repository'],
      [
        ENTITY,
        ['type __Thing__, type __Thing__Id', ...sorts.map((field) => namesOf(field).values)],
      ],
      ['../../domain/shared/index.ts', 'fold, type UserId'],
      [TENANT, 'type TenantId'],
      ['../shared/index.ts', 'pageOf, unlessViolated, type MemorySession'],
      ['./tables.ts', '__thing__Table, violations'],
    ],
    blocks.filter(Boolean).join('\n\n'),
  );
}
