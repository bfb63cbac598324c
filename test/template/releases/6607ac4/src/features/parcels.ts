import { z } from 'zod';
import { guardRegion, RegionClosed } from '../api/parcels/region.ts';
import {
  bookCourier,
  noteArrival,
  remindRecipient,
  sweepParcels,
} from '../application/parcels/jobs.ts';
import type { ParcelRepositories } from '../application/parcels/ports.ts';
import { backlog, regionClosed, staleRates } from '../domain/parcels/codes.ts';
import { tenantOf } from '../domain/parcels/parcel.ts';
import { flatRates, httpCourier } from '../infrastructure/parcels/courier.ts';
import { flag, oneOf, webUrl, whole } from '../infrastructure/settings/kinds.ts';
import { feature } from '../platform/feature.ts';

export const parcels = feature({
  settings: z.object({
    COURIER_URL: webUrl.optional(),
    CENTS_PER_KILO: whole(1, 1000).default(10),
    RATES_ARE_STALE: flag.default(false),
    CLOSED_REGION: oneOf(['north', 'south']).default('north'),
    BACKLOG_FROM: whole(1, 1000).default(100),
  }),
  lookups: (settings) => ({ rates: flatRates(settings.CENTS_PER_KILO, settings.RATES_ARE_STALE) }),
  effects: ({ COURIER_URL }) => ({ courier: httpCourier(COURIER_URL) }),
  jobs: () => [bookCourier, noteArrival, remindRecipient, sweepParcels],
  middleware: ({ CLOSED_REGION }) => [guardRegion(CLOSED_REGION)],
  translator: {
    codes: [regionClosed],
    translate: (thrown) => (thrown instanceof RegionClosed ? regionClosed() : undefined),
  },
  serviceWarnings: {
    codes: [backlog, staleRates],
    read: async (store: ParcelRepositories, _now, { BACKLOG_FROM }) =>
      (await store.parcels.count()) >= BACKLOG_FROM ? [{ warning: backlog() }] : [],
  },
  tenantOf,
});
