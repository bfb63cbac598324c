import type pg from 'pg';

const DEPOTS = `
  insert into depots (id, tenant_id, city, version, created_at)
  select uuidv7(), case when n <= 50 then 'acme' else 'globex' end, 'City ' || n, 1, now()
  from generate_series(1, 100) as n`;

/** Half are the caller's. One in 200 is fragile, a third have no date, and many weigh the same. */
const PARCELS = `
  insert into parcels (id, tenant_id, depot_id, weight_grams, value, fragile, ship_on, label, version, created_at)
  select uuidv7(), tenant_id, depots.id, abs(hashint4(n)) % 500, 19.90, abs(hashint4(n + 1)) % 200 = 0,
    case when abs(hashint4(n + 2)) % 3 > 0 then date '2027-01-01' + abs(hashint4(n + 3)) % 365 end,
    'Parcel ' || n, 1, now()
  from generate_series(1, $1::int) as n join depots on city = 'City ' || 1 + n % 100`;

/** Gives the ids of some of the caller's parcels, and of one of their depots. */
export async function fillParcels(
  client: pg.Client,
  count: number,
): Promise<{ ids: string[]; depotId: string }> {
  await client.query(DEPOTS);
  await client.query(PARCELS, [count]);
  await client.query('vacuum analyze');
  const { rows } = await client.query<{ id: string; depot_id: string }>(
    `select id, depot_id from parcels where tenant_id = 'acme' order by md5(id::text) limit 1000`,
  );
  return { ids: rows.map(({ id }) => id), depotId: rows[0]?.depot_id ?? '' };
}
