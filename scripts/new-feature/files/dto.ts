import { owners, type Field, type Spec } from '../spec.ts';
import { kindOf, namesOf } from './kinds.ts';
import { listingOf } from './ports.ts';
import { ENTITY, fromTargets, having, lines, list, PORTS, quoted, source, when } from './source.ts';

const DECIMAL = String.raw`/** Text, as a JSON number would be rounded. Postgres gives these forms back as they came. */
const decimal = z
  .string()
  .regex(/^-?(0|[1-9]\d{0,29})(\.\d{1,18})?$/, 'Must be text such as "19.90", with at most 30 digits before the point and 18 after.')
  .refine((text) => !/^-[0.]+$/.test(text), 'Zero has no sign.');`;

const DAY = `const day = z.iso.date().refine((text) => !text.startsWith('0000'), 'There is no year 0.');`;

const INT_IN_QUERY = String.raw`const intInQuery = z.preprocess((value) => (typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value), z.int32());`;

const examples = (fields: readonly Field[]): string =>
  list(fields.map((field) => `${field.name}: ${kindOf(field).example}`));

function inputs(spec: Spec): string[] {
  const { fields } = spec;
  const schemas = fields.map(
    (field) =>
      `${field.name}: ${kindOf(field).input}${when(field.optional, '.nullable().optional()')}${when(field.unique, `.describe("Unique${owners[spec.scope].among}.")`)},`,
  );
  const edited = fields.findLast(({ target }) => !target) ?? fields[0] ?? [];
  return [
    `const fields = z.object({\n${lines(schemas)}\n});`,
    `export const new__Thing__Dto = fields.meta({ id: 'New__Thing__', example: { ${examples(fields.filter(({ optional }) => !optional))} } });`,
    `export const __thing__EditDto = fields.partial().meta({ id: '__Thing__Edit', example: { ${examples([edited].flat())} } });`,
  ];
}

function outputs({ fields }: Spec): string[] {
  const schemas = fields.map(
    (field) => `${field.name}: ${kindOf(field).output}${when(field.optional, '.nullable()')}`,
  );
  const shown = fields.map(
    ({ name, type, optional }) =>
      `${name}: entity.${name}${when(type === 'instant', optional ? '?.toISOString() ?? null' : '.toISOString()')}`,
  );
  return [
    `export const __thing__Dto = z
      .object({\n${list('id: z.uuid()', schemas, 'version: z.int()', 'createdAt: z.iso.datetime()')} })
      .meta({ id: '__Thing__', example: {\n${list("id: '019b4a6e-7c00-7000-8000-000000000042'", examples(fields), 'version: 2', "createdAt: '2027-03-04T09:30:00.000Z'")} } });`,
    `export const present__Thing__ = (entity: __Thing__): z.output<typeof __thing__Dto> => ({
      ${list('id: entity.id', shown, 'version: entity.version', 'createdAt: entity.createdAt.toISOString()')} });`,
  ];
}

function query(spec: Spec): string[] {
  const [filters, sorts] = [having(spec, 'filter'), having(spec, 'sort')];
  const { order } = listingOf(spec);
  const position = sorts.map(
    (field) => `${field.name}: ${kindOf(field).input}${when(field.optional, '.nullable()')}`,
  );
  const nulls = when(
    sorts.some(({ optional }) => optional),
    ' Null counts as the greatest value.',
  );
  const members = lines(
    filters.map(
      (field) => `${field.name}: ${kindOf(field).query ?? kindOf(field).input}.optional(),`,
    ),
    when(
      order,
      `sort: oneOf([${list(sorts.flatMap(({ name }) => [quoted(name), quoted(`-${name}`)]))}]).optional().describe('A minus reverses it.${nulls}'),`,
    ),
    when(!spec.isStarter, "total: flag.optional().describe('Also count all matches.'),"),
    `...pagingFields(${order ? 'position' : 'id<__Thing__Id>()'}),`,
  );
  return [
    when(order, `const position = z.object({ ${list('id: id<__Thing__Id>()', position)} });`),
    `export const __thing__Query = z.object(${spec.isStarter ? 'pagingFields(id<__Thing__Id>())' : `{\n${members}\n}`});`,
    when(
      order,
      `/** With no sort, the newest come first. */
      export const toOrder = (sort = '-id'): __Thing__Order => ({ field: sort.replace('-', '') as __Thing__Order['field'], descending: sort.startsWith('-') });`,
    ),
  ];
}

export function dtoFile(spec: Spec): string {
  const has = (type: Field['type'], fields = spec.fields): boolean =>
    fields.some((field) => field.type === type);
  const blocks = [
    when(has('decimal'), DECIMAL),
    when(has('date'), DAY),
    when(has('int', having(spec, 'filter')), INT_IN_QUERY),
    ...inputs(spec),
    ...outputs(spec),
    ...query(spec),
  ];
  return source(
    [
      ['@hono/zod-openapi', 'z'],
      [PORTS, 'type __Thing__Order'],
      ...fromTargets(spec, ENTITY, 'type __Thing__Id'),
      [
        ENTITY,
        [
          'type __Thing__, type __Thing__Id',
          ...spec.fields
            .map(namesOf)
            .flatMap(({ parser, length, values }) => [parser, length, values]),
        ],
      ],
      ['../shared/index.ts', 'checked, flag, id, instant, oneOf, pagingFields'],
    ],
    blocks.filter(Boolean).join('\n\n'),
  );
}
