import assert from 'node:assert/strict';
import type pg from 'pg';
import type { Contest, Workload } from '../turns.ts';
import { fillParcels } from './data.ts';

const ROWS = 100_000;

/** Fills the tables, and gives the requests to make of them. */
export async function parcelWorkloads(
  client: pg.Client,
): Promise<Pick<Contest, 'workloads' | 'settle'> & { onOneRow: Workload }> {
  const { ids, depotId } = await fillParcels(client, ROWS);
  const parcel = { depotId, weightGrams: 250, value: '19.90', fragile: false, label: 'New' };
  // No two connections have the same row, and each edit of a row changes it.
  const own = (connection: number, turn: number): string =>
    ids[connection * 31 + (turn % 31)] ?? '';
  const edit = (id = '', label: string) =>
    ({ method: 'PATCH', path: `parcels/${id}`, body: { label } }) as const;
  const get = (name: string, path: (...at: [number, number]) => string): Workload => ({
    name,
    status: 200,
    writes: 0,
    request: (...at) => ({ path: path(...at) }),
  });

  return {
    workloads: [
      get('read one', (...at) => `parcels/${own(...at)}`),
      get('list 25', () => `parcels?depotId=${depotId}`),
      {
        name: 'create',
        status: 201,
        writes: 1,
        request: () => ({ method: 'POST', path: 'parcels', body: parcel }),
      },
      {
        name: 'edit',
        status: 200,
        writes: 1,
        request: (connection, turn) => edit(own(connection, turn), `Edit ${turn}`),
      },
    ],
    onOneRow: {
      name: 'edit, all of one row',
      status: 200,
      writes: 1,
      request: (connection, turn) => edit(ids[0], `Edit ${connection}.${turn}`),
    },
    async settle(writes) {
      if (writes === 0) return;
      const { rows } = await client.query('select sum(version)::int as sum from parcels');
      assert.deepEqual(rows, [{ sum: ROWS + writes }]);
      await client.query(`delete from parcels where label = 'New';
        update parcels set version = 1, label = 'Reset' where version > 1`);
      await client.query('vacuum (index_cleanup on) parcels');
    },
  };
}
