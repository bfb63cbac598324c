import type { Spec } from '../spec.ts';
import { namesOf } from './kinds.ts';
import { listingOf } from './ports.ts';
import { ENTITY, having, list, refsOf, source, when } from './source.ts';

const USE_CASES = '../../application/__things-path__';

const wording = {
  user: {
    tag: 'Each caller has __things words__ of their own.',
    create: 'The caller becomes its owner.',
    get: 'To anyone but its owner, it does not exist.',
    list: 'List your __things words__',
  },
  tenant: {
    tag: 'Each organisation has __things words__ of its own.',
    create: "It belongs to the organisation in the token's `org_id`.",
    get: 'To another organisation, it does not exist.',
    list: "List your organisation's __things words__",
  },
  shared: {
    tag: 'All callers share the __things words__.',
    create: 'Every caller can then read, edit and delete it.',
    get: 'Every caller can read it.',
    list: 'List the __things words__',
  },
};

function listInput(spec: Spec): string {
  const { filter, order } = listingOf(spec);
  if (!filter && !order) return '({ query }) => query';
  const rest = filter
    ? `${list(when(order, 'sort'), 'total, limit, cursor')}, ...filter`
    : 'sort, ...paging';
  const input = list(
    filter,
    when(order, 'order: toOrder(sort)'),
    filter ? 'total, limit, cursor' : '...paging',
  );
  return `({ query: { ${rest} } }) => ({ ${input} })`;
}

export function routesFile(spec: Spec): string {
  const { isStarter } = spec;
  const words = wording[spec.scope];
  const forbidden = when(spec.scope === 'tenant', 'forbidden');
  const [unique, optional] = [having(spec, 'unique'), having(spec, 'optional')];
  const refusals = [
    ...refsOf(spec).map((field) => namesOf(field).missing),
    ...unique.map((field) => namesOf(field).taken),
  ];
  const duplicate = when(isStarter, 'possibleDuplicate');
  const cleared = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    optional.map(({ name }) => `\`${name}\``),
  );

  const code = `
const tag = { name: '__Things words__', description: "${words.tag}" };
const params = z.object({ id: id<__Thing__Id>() });
// \`version\` becomes the ETag, which a caller sends back in If-Match.
const response = { schema: __thing__Dto, present: present__Thing__, version: ({ version }: __Thing__) => version };

export const __thing__Routes = [
  endpoint({
    id: 'create__Thing__',
    method: 'post',
    path: '/__things-path__',
    tag,
    summary: 'Create one __thing words__',
    description: "${words.create}",
    body: new__Thing__Dto,
    useCase: create__Thing__,
    input: ({ body }) => body,
    errors: [${list(forbidden, refusals)}],
    warnings: [${duplicate}],
    response: { ...response, location: (created) => ['__things-path__', created.id] },
  }),
  endpoint({
    id: 'get__Thing__',
    method: 'get',
    path: '/__things-path__/{id}',
    tag,
    summary: 'Read one __thing words__',
    description: "${words.get}",
    params,
    useCase: get__Thing__,
    input: ({ params }) => params.id,
    errors: [${list(forbidden, '__thing__NotFound')}],
    warnings: [],
    response,
  }),
  endpoint({
    id: 'list__Things__',
    method: 'get',
    path: '/__things-path__',
    tag,
    summary: "${words.list}",
    description: 'Newest first${when(listingOf(spec).order, ', unless you give a `sort`')}.',
    query: __thing__Query,
    useCase: list__Things__,
    input: ${listInput(spec)},
    errors: [${forbidden}],
    warnings: [limitCapped],
    response: paged(${list('__thing__Dto, present__Thing__', when(!isStarter, '{ total: true }'))}),
  }),
  endpoint({
    id: 'edit__Thing__',
    method: 'patch',
    path: '/__things-path__/{id}',
    tag,
    summary: 'Edit one __thing words__',
    description: 'A field that you leave out stays as it is${when(cleared, `, and null clears ${cleared}`)}.',
    params,
    body: __thing__EditDto,
    useCase: edit__Thing__,
    input: ({ params, body }) => ({ id: params.id, edit: body }),
    errors: [${list(forbidden, '__thing__NotFound, versionMismatch', refusals)}],
    warnings: [${list(duplicate, 'noChange')}],
    response,
  }),
  endpoint({
    id: 'delete__Thing__',
    method: 'delete',
    path: '/__things-path__/{id}',
    tag,
    summary: 'Delete one __thing words__',
    description: '${isStarter ? 'Its reference can then be used again.' : 'It is refused while something refers to it.'}',
    params,
    useCase: delete__Thing__,
    input: ({ params }) => params.id,
    errors: [${list(forbidden, '__thing__NotFound, versionMismatch')}],
    warnings: [],
    response: 'no content',
  }),
];`;
  return source(
    [
      ['@hono/zod-openapi', 'z'],
      ...['create', 'delete', 'edit', 'get'].map(
        (verb) => [`${USE_CASES}/${verb}-__thing-file__.ts`, `${verb}__Thing__`] as const,
      ),
      [`${USE_CASES}/list-__things-path__.ts`, 'list__Things__'],
      [
        ENTITY,
        ['__thing__NotFound, possibleDuplicate, type __Thing__, type __Thing__Id', ...refusals],
      ],
      ['../../domain/shared/index.ts', 'forbidden, limitCapped, noChange, versionMismatch'],
      ['../shared/index.ts', 'endpoint, id, paged'],
      [
        './dto.ts',
        '__thing__Dto, __thing__EditDto, __thing__Query, new__Thing__Dto, present__Thing__, toOrder',
      ],
    ],
    code,
  );
}
