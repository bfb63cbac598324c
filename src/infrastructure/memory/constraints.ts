import { QueryFailed, whileInUse } from '../postgres/errors.ts';
import type { Keys, Rows } from './table.ts';

export type Value = string | number | boolean | Date | null | undefined;

export interface ForeignKey<Row> {
  readonly table: string;
  /** The id of a row in that table. Null refers to nothing. */
  readonly id: (row: Row) => string | null | undefined;
  /** For a key of several columns: whether that row has the others too. */
  readonly matches?: (row: Row, parent: unknown) => boolean;
  /** Without it, a row that is referred to cannot be removed. */
  readonly onDelete?: 'cascade';
}

/** Each constraint has the name that it has in Postgres, so `unlessViolated` suits both stores. */
export interface Definition<Row> {
  /** Files each row under any number of keys, for `Table.under`. */
  readonly keys?: Keys<Row>;
  /** `<table>_pkey` unless given. */
  readonly primaryKey?: string;
  /** A row with a null among these values clashes with none, which also gives a partial index. */
  readonly unique?: Readonly<Record<string, (row: Row) => readonly Value[]>>;
  readonly foreignKeys?: Readonly<Record<string, ForeignKey<Row>>>;
}

export interface Defined<Row> {
  readonly name: string;
  readonly definition: Definition<Row>;
  readonly pending: Rows<Row>;
}

export type Schema = ReadonlyMap<string, Defined<unknown>>;

const duplicate = (constraint: string): QueryFailed =>
  new QueryFailed({
    code: '23505',
    message: `duplicate key value violates unique constraint "${constraint}"`,
    constraint,
  });

const dangling = (constraint: string): QueryFailed =>
  new QueryFailed({
    code: '23503',
    message: `the write violates foreign key constraint "${constraint}"`,
    constraint,
  });

/** One key, or none if a value is null. Postgres stores no NUL, so no caller's text can forge it. */
const keyFor = (constraint: string, values: readonly Value[]): string[] =>
  values.some((value) => value === null || value === undefined)
    ? []
    : [`\0${constraint}\0${JSON.stringify(values)}`];

/** Rows are filed under their constraints too, so that no check scans a table. */
export function allKeys<Row>({ keys, unique = {}, foreignKeys = {} }: Definition<Row>): Keys<Row> {
  return (row) => [
    ...(keys?.(row) ?? []),
    ...Object.entries(unique).flatMap(([name, values]) => keyFor(name, values(row))),
    ...Object.entries(foreignKeys).flatMap(([name, { id }]) => keyFor(name, [id(row)])),
  ];
}

const holders = <Row>(rows: Rows<Row>, constraint: string, values: readonly Value[]): string[] =>
  keyFor(constraint, values).flatMap((key) => rows.idsUnder(key));

/** It writes before it checks, so a row may refer to itself. A refusal undoes the transaction. */
export function put<Row>(schema: Schema, table: Defined<Row>, id: string, row: Row): void {
  const { unique = {}, foreignKeys = {} } = table.definition;
  table.pending.write(id, row);
  for (const [name, values] of Object.entries(unique))
    if (holders(table.pending, name, values(row)).length > 1) throw duplicate(name);
  for (const [name, key] of Object.entries(foreignKeys)) {
    const parent = schema.get(key.table);
    if (!parent) throw new Error(`${name} refers to the table "${key.table}", which is not there`);
    const parentId = key.id(row);
    if (typeof parentId !== 'string') continue;
    if (!parent.pending.has(parentId)) throw dangling(name);
    if (key.matches && !key.matches(row, parent.pending.get(parentId))) throw dangling(name);
  }
}

export function insert<Row>(schema: Schema, table: Defined<Row>, id: string, row: Row): void {
  if (table.pending.has(id)) throw duplicate(table.definition.primaryKey ?? `${table.name}_pkey`);
  put(schema, table, id, row);
}

interface Reference {
  readonly name: string;
  readonly onDelete?: 'cascade';
  readonly child: Defined<unknown>;
  /** The child's rows that hold the reference at this moment. */
  readonly ids: () => string[];
}

const referencesTo = (schema: Schema, parent: string, id: string): Reference[] =>
  [...schema.values()].flatMap((child) =>
    Object.entries(child.definition.foreignKeys ?? {})
      .filter(([, key]) => key.table === parent)
      .map(([name, { onDelete }]) => ({
        name,
        onDelete,
        child,
        ids: () => holders(child.pending, name, [id]),
      })),
  );

/** Removes a row and those that go with it. Gives the references to them that do not cascade. */
function cascade<Row>(schema: Schema, table: Defined<Row>, id: string): Reference[] {
  table.pending.write(id, undefined);
  return referencesTo(schema, table.name, id).flatMap((reference) =>
    reference.onDelete === 'cascade'
      ? reference.ids().flatMap((childId) => cascade(schema, reference.child, childId))
      : reference,
  );
}

/** It checks after all cascades, as one of them may remove a row that would have been in the way. */
export function remove<Row>(schema: Schema, table: Defined<Row>, id: string): void {
  const broken = cascade(schema, table, id).find(({ ids }) => ids().length > 0);
  if (broken) throw whileInUse(dangling(broken.name));
}
