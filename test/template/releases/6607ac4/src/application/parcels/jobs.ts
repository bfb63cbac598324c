import type { Parcel, ParcelId } from '../../domain/parcels/parcel.ts';
import { defineEvent } from '../shared/event.ts';
import { job, type Tick } from '../shared/job.ts';
import { useCase, type JobContext } from '../shared/use-case.ts';
import type { Courier, ParcelContext, ParcelRepositories } from './ports.ts';

type Context = JobContext<ParcelRepositories, { courier: Courier }>;

export interface About {
  readonly id: ParcelId;
}

export const parcelArrived = defineEvent<About>('parcel.arrived');

const setStatus = useCase(async function* (
  { id, status }: Pick<Parcel, 'id' | 'status'>,
  { store }: ParcelContext,
) {
  await store.parcels.setStatus(id, status);
  const parcel = await store.parcels.find(id);
  if (!parcel) throw new Error('A parcel is stored together with its job');
  return parcel;
});

export const bookCourier = job({
  name: 'book-courier',
  attempts: 2,
  backoff: { firstSeconds: 60, maxSeconds: 60 },
  concurrency: 2,
  timeoutSeconds: 20,
  useCase: useCase(async function* ({ id }: About, { effects, transaction, jobId }: Context) {
    yield* effects.courier.tell('book', jobId);
    return yield* transaction(setStatus, { id, status: 'booked' });
  }),
});

export const noteArrival = job({
  name: 'note-arrival',
  on: parcelArrived,
  useCase: useCase(async function* ({ id }: About, { transaction }: Context) {
    yield* transaction(setStatus, { id, status: 'arrived' });
  }),
});

export const remindRecipient = job({
  name: 'remind-recipient',
  attempts: 1,
  useCase: useCase(async function* ({ id }: About, { store, effects, jobId }: Context) {
    const parcel = await store.parcels.find(id);
    if (parcel) yield* effects.courier.tell(`remind ${parcel.reference}`, jobId);
  }),
});

const sweep = useCase(async function* (_: undefined, { store }: ParcelContext) {
  await store.parcels.sweep();
});

export const sweepParcels = job({
  name: 'sweep-parcels',
  summary: 'Sweeping the parcels that have arrived',
  schedule: { cron: '0 3 1 1 *', timeZone: 'Europe/Berlin' },
  useCase: useCase(async function* (_: Tick, { transaction }: Context) {
    yield* transaction(sweep, undefined);
  }),
});
