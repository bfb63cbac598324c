import { and, eq, gt, sql } from 'drizzle-orm';
import type { ParcelRepository } from '../../application/parcels/ports.ts';
import { toPage } from '../../application/shared/page.ts';
import { unlessViolated } from '../postgres/errors.ts';
import { param, prepared } from '../postgres/prepared.ts';
import type { PostgresSession } from '../postgres/session.ts';
import { labelTable as labels, parcelTable as parcels } from './tables.ts';
import { ofLabels, ofParcels } from './violations.ts';

export function postgresParcels({ db, deferred, query }: PostgresSession): ParcelRepository {
  const byId = prepared(() =>
    db
      .select()
      .from(parcels)
      .where(eq(parcels.id, param('id'))),
  );
  const remove = prepared(() => deferred.delete(parcels).where(eq(parcels.id, param('id'))));

  return {
    add: (parcel) => unlessViolated(db.insert(parcels).values(parcel), ofParcels),
    async setStatus(id, status) {
      await deferred
        .update(parcels)
        .set({ status, version: sql`${parcels.version} + 1` })
        .where(eq(parcels.id, id));
    },
    async remove(id) {
      await remove().execute({ id });
    },
    find: async (id) => (await byId().execute({ id }))[0],
    async list(tenantId, { limit, after }) {
      const rows = await db
        .select()
        .from(parcels)
        .where(and(eq(parcels.tenantId, tenantId), after && gt(parcels.id, after)))
        .orderBy(parcels.id)
        .limit(limit + 1);
      return toPage(rows, limit, ({ id }) => id);
    },
    count: () => db.$count(parcels),
    async sweep() {
      await query('update parcels set status = $1 where status = $2', ['swept', 'arrived']);
    },
    addLabel: (label) =>
      unlessViolated<(typeof ofLabels)[keyof typeof ofLabels]>(
        db.insert(labels).values(label),
        ofLabels,
      ),
    findLabel: async (id) => (await db.select().from(labels).where(eq(labels.parcelId, id)))[0],
  };
}
