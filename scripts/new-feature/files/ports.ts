import { fillIn } from '../names.ts';
import type { Field, Spec } from '../spec.ts';
import { kindOf, namesOf } from './kinds.ts';
import {
  ENTITY,
  fromTargets,
  having,
  lines,
  list,
  quoted,
  scopeOf,
  source,
  TENANT,
  when,
} from './source.ts';

export const union = (fields: readonly Field[]): string =>
  fields.map(({ name }) => quoted(name)).join(' | ');

/** What `list` and `count` take, as parameters and as arguments, and the type of a position. */
export function listingOf(spec: Spec): Record<'filter' | 'order' | 'position', string> {
  const isSorted = having(spec, 'sort').length > 0;
  return {
    filter: when(having(spec, 'filter').length > 0, 'filter'),
    order: when(isSorted, 'order'),
    position: isSorted ? '__Thing__Position' : '__Thing__Id',
  };
}

/** The starter keeps the index that it has always had. */
export const avoidsPrimaryKey = ({ scope, isStarter }: Spec): boolean =>
  scope !== 'shared' && !isStarter;

function listTypes(spec: Spec): string[] {
  const [filters, sorts] = [having(spec, 'filter'), having(spec, 'sort')];
  return [
    when(
      filters.length > 0,
      `export interface __Thing__Filter {\n${lines(filters.map((field) => `readonly ${field.name}?: ${kindOf(field).type};`))}\n}`,
    ),
    when(
      sorts.length > 0,
      `/** What a page must know of the last row before it, in any order. */
      export type __Thing__Position = Pick<__Thing__, 'id' | ${union(sorts)}>;

      export const positionOf = (entity: __Thing__): __Thing__Position => ({ ${list(
        'id: entity.id',
        sorts.map(({ name }) => `${name}: entity.${name}`),
      )} });

      /** Ties go by id.${when(
        sorts.some(({ optional }) => optional),
        ' Null counts as the greatest value.',
      )} */
      export interface __Thing__Order {
        readonly field: keyof __Thing__Position;
        readonly descending: boolean;
      }`,
    ),
  ];
}

export function portsFile(spec: Spec): string {
  const { parameter } = scopeOf(spec);
  const { filter, order, position } = listingOf(spec);
  const errors = having(spec, 'unique').map((field) => namesOf(field).taken);
  const written = errors.length > 0 ? 'WriteResult' : 'void';
  const filtered = list(parameter, when(filter, 'filter: __Thing__Filter'));
  const others = spec.fields.flatMap(({ target }) =>
    target ? fillIn("readonly __things__: Pick<__Thing__Repository, 'find'>;", target.names) : [],
  );

  const blocks = [
    ...listTypes(spec),
    when(
      errors.length > 0,
      `/** A constraint refuses the write. Unlike a check before it, that holds against every writer. */
      type WriteResult = Result<void, Occurrence<${errors.map((name) => `typeof ${name}`).join(' | ')}>>;`,
    ),
    lines(
      when(
        parameter,
        `/** Each method keeps to one ${spec.scope}'s rows. Give a new one the same first parameter. */`,
      ),
      'export interface __Thing__Repository {',
      `add(entity: __Thing__): Promise<${written}>;`,
      `update(entity: __Thing__): Promise<${written}>;`,
      `remove(${list(parameter, 'id: __Thing__Id')}): Promise<void>;`,
      `find(${list(parameter, 'id: __Thing__Id')}): Promise<__Thing__ | undefined>;`,
      '/** Like `find`, and other writers of this row wait until the transaction ends. */',
      `lock(${list(parameter, 'id: __Thing__Id')}): Promise<__Thing__ | undefined>;`,
      when(
        spec.isStarter,
        `/** The oldest one of this name, compared in folded form. */
        findByName(${list(parameter, 'name: __Thing__Name')}): Promise<__Thing__ | undefined>;`,
      ),
      when(!order, '/** Newest first. */'),
      `list(${list(filtered, when(order, 'order: __Thing__Order'), `page: PageRequest<${position}>`)}): Promise<Page<__Thing__, ${position}>>;`,
      when(!spec.isStarter, `count(${filtered}): Promise<number>;`),
      '}',
    ),
    `export interface __Thing__Repositories {\n${lines('readonly __things__: __Thing__Repository;', [...new Set(others)])}\n}`,
    `export type __Thing__Context = Context<__Thing__Repositories>;
    /** A read cannot publish or enqueue. It asks for no lookups, so a write can call it too. */
    export type __Thing__ReadContext = Omit<LookupContext<__Thing__Repositories>, 'lookups'>;`,
  ];
  return source(
    [
      ['neverthrow', 'type Result'],
      ...fromTargets(spec, ENTITY, 'type __Thing__Id'),
      [
        ENTITY,
        [
          '__Thing__',
          '__Thing__Id',
          ...errors,
          ...spec.fields
            .filter(({ type }) => type === 'text' || type === 'enum')
            .map((field) => namesOf(field).type),
        ].map((name) => `type ${name}`),
      ],
      ['../../domain/shared/index.ts', 'type Occurrence, type UserId'],
      [TENANT, 'type TenantId'],
      ...fromTargets(spec, '../__things-path__/ports.ts', 'type __Thing__Repository'),
      ['../shared/index.ts', 'type Context, type LookupContext, type Page, type PageRequest'],
    ],
    blocks.filter(Boolean).join('\n\n'),
  );
}
