import { requireTenant, type Parcel, type ParcelId } from '../../domain/parcels/parcel.ts';
import type { UploadedFile } from '../../domain/shared/file.ts';
import { checkVersion } from '../../domain/shared/version.ts';
import { useCase } from '../shared/use-case.ts';
import { bookCourier, parcelArrived, remindRecipient } from './jobs.ts';
import type { ParcelContext } from './ports.ts';
import { getParcel } from './read-parcels.ts';

const MINUTE_MS = 60_000;

export const sendParcel = useCase(async function* (
  input: Pick<Parcel, 'reference' | 'kilos' | 'cents'>,
  { actor, store, newId, now, enqueue }: ParcelContext,
) {
  const tenantId = yield* requireTenant(actor);
  const parcel: Parcel = {
    ...input,
    id: newId(),
    tenantId,
    status: 'new',
    version: 1,
    createdAt: now(),
  };
  yield* await store.parcels.add(parcel);
  enqueue(bookCourier, { id: parcel.id });
  return parcel;
});

export const reportArrival = useCase(async function* (id: ParcelId, context: ParcelContext) {
  context.publish(parcelArrived({ id }));
  context.enqueue(
    remindRecipient,
    { id },
    { at: new Date(context.now().getTime() + 10 * MINUTE_MS) },
  );
});

export const addLabel = useCase(async function* (
  { id, file }: { id: ParcelId; file: UploadedFile },
  { store }: ParcelContext,
) {
  yield* await store.parcels.addLabel({
    parcelId: id,
    name: file.name,
    text: String.fromCharCode(...file.bytes),
  });
});

export const removeParcel = useCase(async function* (id: ParcelId, context: ParcelContext) {
  const { version } = yield* getParcel(id, context);
  yield* checkVersion(version, context.expectedVersions);
  await context.store.parcels.remove(id);
});
