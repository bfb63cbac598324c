import { fillIn } from '../names.ts';
import { owners, type Field, type Spec } from '../spec.ts';
import { namesOf } from './kinds.ts';
import { listingOf, union } from './ports.ts';
import { ENTITY, having, lines, list, refsOf, scopeOf, source, TENANT, when } from './source.ts';

/** The statement that finds the caller's scope. */
const scopeLine = ({ scope }: Spec): string =>
  ({
    user: 'const ownerId = context.actor.id;',
    tenant: 'const tenantId = yield* requireTenant(context.actor);',
    shared: '',
  })[scope];

const useCase = (name: string, input: string, ...steps: (string | string[])[]): string =>
  `export const ${name} = useCase(async function* (${input}, context: __Thing__${when(/^(get|list)/.test(name), 'Read')}Context) {\n${lines(...steps)}\n});`;

const write = (spec: Spec, call: string): string =>
  `${when(having(spec, 'unique').length > 0, 'yield* ')}await context.store.__things__.${call};`;

const finding = (spec: Spec, method: string): string[] => [
  scopeLine(spec),
  `const found = await context.store.__things__.${method}(${list(scopeOf(spec).name, 'id')});`,
  'if (!found) {\nreturn __thing__NotFound();\n}',
];

function create(spec: Spec): string {
  const optional = having(spec, 'optional');
  const input =
    optional.length === 0
      ? '__Thing__Fields'
      : `Omit<__Thing__Fields, ${union(optional)}> & Partial<__Thing__Fields>`;
  const fields = spec.fields.map(
    ({ name, optional }) => `${name}: input.${name}${when(optional, ' ?? null')}`,
  );
  const isPlain = optional.length === 0;
  const body = useCase(
    'create__Thing__',
    `input: ${isPlain ? input : 'Input'}`,
    scopeLine(spec),
    when(refsOf(spec).length > 0, 'yield* checkReferences(input, context);'),
    when(spec.isStarter, 'yield* warnOfDuplicate(input.name, context);'),
    `const created: __Thing__ = {\n${list('id: context.newId()', scopeOf(spec).name, fields, 'version: 1', 'createdAt: context.now()')} };`,
    write(spec, 'add(created)'),
    'return created;',
  );
  if (isPlain) return body;
  return `type Input = ${optional.length === spec.fields.length ? 'Partial<__Thing__Fields>' : input};\n\n${body}`;
}

function edit(spec: Spec): string {
  const fields = spec.fields.map(({ name, optional }) =>
    optional
      ? `${name}: edit.${name} === undefined ? before.${name} : edit.${name}`
      : `${name}: edit.${name} ?? before.${name}`,
  );
  return `interface Input {
    readonly id: __Thing__Id;
    readonly edit: Partial<__Thing__Fields>;
  }

  ${useCase(
    'edit__Thing__',
    '{ id, edit }: Input',
    'const before = yield* lock__Thing__(id, context);',
    `const after: __Thing__ = {\n${list('...before', fields)} };`,
    'if (JSON.stringify(after) === JSON.stringify(before)) {\nyield noChange();\nreturn before;\n}',
    when(refsOf(spec).length > 0, 'yield* checkReferences(edit, context);'),
    when(
      spec.isStarter,
      '// With the same name, it would find itself.\nif (fold(after.name) !== fold(before.name)) yield* warnOfDuplicate(after.name, context);',
    ),
    'const edited = { ...after, version: before.version + 1 };',
    write(spec, 'update(edited)'),
    'return edited;',
  )}`;
}

function listing(spec: Spec): string {
  const { name } = scopeOf(spec);
  const { filter, order, position } = listingOf(spec);
  const page = `context.store.__things__.list(${list(name, when(filter, 'input.filter'), when(order, 'input.order'), 'yield* requestPage(input)')})`;
  if (spec.isStarter)
    return useCase(
      'list__Things__',
      `input: Paging<${position}>`,
      scopeLine(spec),
      `return ${page};`,
    );

  return `interface Input extends Paging<${position}> {
    ${lines(when(filter, 'readonly filter: __Thing__Filter;'), when(order, 'readonly order: __Thing__Order;'))}
    /** Counting reads every match, so it is done only when asked for. */
    readonly total?: boolean;
  }

  ${useCase(
    'list__Things__',
    'input: Input',
    scopeLine(spec),
    `const page = await ${page};`,
    'if (!input.total) return page;',
    `return { ...page, total: await context.store.__things__.count(${list(name, when(filter, 'input.filter'))}) };`,
  )}`;
}

function check(field: Field, spec: Spec): string {
  const { name } = scopeOf(spec);
  const { findsInScope = true, names = spec.names } = field.target ?? {};
  const find = (args: string): string =>
    fillIn(`(await context.store.__things__.find(${args}))`, names);
  const id = `fields.${field.name}`;
  const isMissing =
    findsInScope || !name
      ? `!${find(list(name, id))}`
      : `${find(id)}?.${owners[spec.scope].field} !== ${name}`;
  return `if (${id} && ${isMissing}) {\nreturn ${namesOf(field).missing}();\n}`;
}

function sharedSteps(spec: Spec): string {
  const { name } = scopeOf(spec);
  return [
    `/** The lock comes first, so that the version cannot change between its check and the write. */
    ${useCase('lock__Thing__', 'id: __Thing__Id', finding(spec, 'lock'), 'yield* checkVersion(found.version, context.expectedVersions);', 'return found;')}`,
    when(
      refsOf(spec).length > 0,
      `${when(name, '/** A foreign key alone would accept another ' + spec.scope + "'s row. */\n")}${useCase(
        'checkReferences',
        'fields: Partial<__Thing__Fields>',
        scopeLine(spec),
        refsOf(spec).map((field) => check(field, spec)),
        'return undefined;',
      )}`,
    ),
    when(
      spec.isStarter,
      useCase(
        'warnOfDuplicate',
        'name: __Thing__Name',
        scopeLine(spec),
        `const other = await context.store.__things__.findByName(${list(name, 'name')});`,
        "if (other) {\nyield possibleDuplicate({ field: ['name'], related: ['__things-path__', other.id] });\n}",
      ),
    ),
  ].join('\n\n');
}

/** By the file's name. */
export function useCaseFiles(spec: Spec): Record<string, string> {
  const withImports = (
    code: string,
    steps = 'checkReferences, lock__Thing__, warnOfDuplicate',
  ): string =>
    source(
      [
        [
          ENTITY,
          [
            '__thing__NotFound, possibleDuplicate, type __Thing__, type __Thing__Fields, type __Thing__Id, type __Thing__Name',
            ...refsOf(spec).map((field) => namesOf(field).missing),
          ],
        ],
        ['../../domain/shared/index.ts', 'checkVersion, fold, noChange'],
        [TENANT, 'requireTenant'],
        ['../shared/index.ts', 'requestPage, useCase, type Paging'],
        [
          './ports.ts',
          'type __Thing__Context, type __Thing__Filter, type __Thing__Order, type __Thing__Position, type __Thing__ReadContext',
        ],
        ['./shared-steps.ts', steps],
      ],
      code,
    );
  const remove = useCase(
    'delete__Thing__',
    'id: __Thing__Id',
    `${when(scopeOf(spec).name, `const { ${scopeOf(spec).name} } = `)}yield* lock__Thing__(id, context);`,
    `await context.store.__things__.remove(${list(scopeOf(spec).name, 'id')});`,
  );
  return {
    'create-__thing-file__.ts': withImports(create(spec)),
    'get-__thing-file__.ts': withImports(
      useCase('get__Thing__', 'id: __Thing__Id', finding(spec, 'find'), 'return found;'),
    ),
    'list-__things-path__.ts': withImports(listing(spec)),
    'edit-__thing-file__.ts': withImports(edit(spec)),
    'delete-__thing-file__.ts': withImports(remove),
    'shared-steps.ts': withImports(sharedSteps(spec), ''),
  };
}
