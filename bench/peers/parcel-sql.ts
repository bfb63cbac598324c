import { hash } from 'node:crypto';
import pg from 'pg';
import { v7 as uuidV7 } from 'uuid';
import { pool } from './environment.ts';
import { HttpError } from './problems.ts';
import { serializable } from './transaction.ts';

// What the benchmark asks of the generated feature, on plain pg with every statement prepared.

export interface Fields {
  depotId: string;
  weightGrams: number;
  value: string;
  fragile: boolean;
  shipOn?: string | null;
  label: string;
}

export interface Parcel extends Fields {
  id: string;
  version: number;
  createdAt: Date;
}

pg.types.setTypeParser(pg.types.builtins.DATE, (text) => text);

const SELECT = `select id, depot_id as "depotId", weight_grams as "weightGrams", value, fragile,
  ship_on as "shipOn", label, version, created_at as "createdAt" from parcels where tenant_id = $1`;

const statements = {
  find: `${SELECT} and id = $2`,
  lock: `${SELECT} and id = $2 for update`,
  list: `${SELECT} and depot_id = $2 order by id desc nulls last limit $3`,
  depot: 'select 1 from depots where tenant_id = $1 and id = $2',
  insert: `insert into parcels (tenant_id, id, depot_id, weight_grams, value, fragile, ship_on, label, version, created_at)
    values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)`,
  update: `update parcels set depot_id = $3, weight_grams = $4, value = $5, fragile = $6, ship_on = $7, label = $8,
    version = $9 where tenant_id = $1 and id = $2`,
};

type Client = pg.Pool | pg.PoolClient;

const run = async (
  on: Client,
  name: keyof typeof statements,
  ...values: unknown[]
): Promise<Parcel[]> => (await on.query<Parcel>({ name, text: statements[name], values })).rows;

const valuesOf = (one: Parcel): unknown[] => [
  one.id,
  one.depotId,
  one.weightGrams,
  one.value,
  one.fragile,
  one.shipOn,
  one.label,
  one.version,
];

function found([parcel]: Parcel[]): Parcel {
  if (!parcel) throw new HttpError(404, 'parcel.not_found', 'No parcel has this id.');
  return parcel;
}

async function checkDepot(client: Client, tenant: string, id?: string): Promise<void> {
  if (id && (await run(client, 'depot', tenant, id)).length === 0)
    throw new HttpError(422, 'parcel.depot_not_found', 'No depot has this id.');
}

export const readParcel = async (tenant: string, id: string): Promise<Parcel> =>
  found(await run(pool, 'find', tenant, id));

/** Ours ends a cursor in this mark when no sort is given. */
const MARK = hash('sha256', '[null]', 'base64url').slice(0, 6);

const cursorOf = ({ id, weightGrams, shipOn }: Parcel): string =>
  `${Buffer.from(JSON.stringify({ id, weightGrams, shipOn })).toString('base64url')}.${MARK}`;

export async function listParcels(tenant: string, depotId: string, limit: number): Promise<object> {
  const rows = await run(pool, 'list', tenant, depotId, limit + 1);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), nextCursor: last ? cursorOf(last) : null };
}

export const createParcel = (tenant: string, fields: Fields): Promise<Parcel> =>
  serializable(async (client) => {
    await checkDepot(client, tenant, fields.depotId);
    const parcel = { id: uuidV7(), shipOn: null, ...fields, version: 1, createdAt: new Date() };
    await run(client, 'insert', tenant, ...valuesOf(parcel), parcel.createdAt);
    return parcel;
  });

export const editParcel = (
  tenant: string,
  id: string,
  edit: Partial<Fields>,
  ifMatch?: string,
): Promise<Parcel> =>
  serializable(async (client) => {
    const before = found(await run(client, 'lock', tenant, id));
    if (ifMatch && ifMatch !== `"${before.version}"`)
      throw new HttpError(412, 'request.version_mismatch', 'The parcel has changed.');
    const after = { ...before, ...edit };
    if (JSON.stringify(after) === JSON.stringify(before)) return before;
    await checkDepot(client, tenant, edit.depotId);
    after.version++;
    await run(client, 'update', tenant, ...valuesOf(after));
    return after;
  });
