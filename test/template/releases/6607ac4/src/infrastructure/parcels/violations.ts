import { parcelNotFound, referenceTaken } from '../../domain/parcels/codes.ts';

export const ofParcels = { parcels_unique_reference: referenceTaken() };

export const ofLabels = { labels_parcel_fk: parcelNotFound(), labels_pkey: referenceTaken() };
