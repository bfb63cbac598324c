import type { ParcelRepository } from '../../application/parcels/ports.ts';
import type { Label, Parcel } from '../../domain/parcels/parcel.ts';
import { pageOf } from '../memory/paging.ts';
import type { MemorySession } from '../memory/store.ts';
import { unlessViolated } from '../postgres/errors.ts';
import { ofLabels, ofParcels } from './violations.ts';

export function memoryParcels(session: MemorySession): ParcelRepository {
  const parcels = session.table<Parcel>('parcels', {
    keys: ({ tenantId }) => [tenantId],
    unique: { parcels_unique_reference: ({ tenantId, reference }) => [tenantId, reference] },
  });
  const labels = session.table<Label>('labels', {
    foreignKeys: {
      labels_parcel_fk: { table: 'parcels', id: ({ parcelId }) => parcelId, onDelete: 'cascade' },
    },
  });

  return {
    add: (parcel) => unlessViolated(() => parcels.insert(parcel.id, parcel), ofParcels),
    async setStatus(id, status) {
      const parcel = parcels.get(id);
      if (parcel) parcels.put(id, { ...parcel, status, version: parcel.version + 1 });
    },
    remove: async (id) => parcels.remove(id),
    find: async (id) => parcels.get(id),
    list: async (tenantId, page) =>
      pageOf(parcels.under(tenantId), page, ({ id }) => id, 'ascending'),
    count: async () => parcels.scan((all) => all.length),
    async sweep() {
      for (const parcel of parcels.scan((all) => all.filter(({ status }) => status === 'arrived')))
        parcels.put(parcel.id, { ...parcel, status: 'swept' });
    },
    addLabel: (label) =>
      unlessViolated<(typeof ofLabels)[keyof typeof ofLabels]>(
        () => labels.insert(label.parcelId, label),
        ofLabels,
      ),
    findLabel: async (id) => labels.get(id),
  };
}
