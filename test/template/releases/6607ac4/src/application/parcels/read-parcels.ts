import { parcelNotFound, tooHeavy } from '../../domain/parcels/codes.ts';
import { requireTenant, type ParcelId } from '../../domain/parcels/parcel.ts';
import { weigh, weighAll, weighTwice } from '../../domain/parcels/weights.ts';
import { invalid } from '../../domain/shared/errors.ts';
import { everyPage, requestPage, type Paging } from '../shared/page.ts';
import { inField, recover } from '../shared/steps.ts';
import { useCase, type LookupContext } from '../shared/use-case.ts';
import type { ParcelContext, ParcelRepositories, Rates } from './ports.ts';

export const getParcel = useCase(async function* (id: ParcelId, { store, actor }: ParcelContext) {
  const tenantId = yield* requireTenant(actor);
  const found = await store.parcels.find(id);
  return found?.tenantId === tenantId ? found : parcelNotFound();
});

export const getLabel = useCase(async function* (id: ParcelId, context: ParcelContext) {
  yield* getParcel(id, context);
  return (await context.store.parcels.findLabel(id)) ?? parcelNotFound();
});

export const listParcels = useCase(async function* (
  paging: Paging<ParcelId>,
  { store, actor }: ParcelContext,
) {
  return store.parcels.list(yield* requireTenant(actor), yield* requestPage(paging));
});

export const exportParcels = useCase(async function* (
  _: undefined,
  { store, actor }: ParcelContext,
) {
  const tenantId = yield* requireTenant(actor);
  return everyPage(
    (page: Parameters<typeof store.parcels.list>[1]) => store.parcels.list(tenantId, page),
    1,
  );
});

type Pricing = LookupContext<ParcelRepositories, { rates: Rates }>;

export const priceParcel = useCase(async function* (
  { reference, boxes }: { reference: string; boxes: readonly number[] },
  { lookups }: Pricing,
) {
  const kilos = yield* weighAll(boxes);
  return { reference, kilos, cents: yield* lookups.rates.price(kilos) };
});

const quoteOne = useCase(async function* (kilos: number, { lookups }: Pricing) {
  return yield* lookups.rates.price(yield* weigh(kilos));
});

/** A box that is too heavy has no price, and does not spoil the rest. */
export const quoteEach = useCase(async function* (boxes: readonly number[], context: Pricing) {
  if (boxes.includes(13))
    return invalid([{ code: 'not_allowed', detail: 'Unlucky.', field: ['boxes'] }]);
  const prices: (number | null)[] = [];
  for (const [index, kilos] of boxes.entries())
    prices.push(
      yield* inField(
        ['boxes', index],
        recover(quoteOne(kilos, context), tooHeavy, () => null),
      ),
    );
  return prices;
});

export const weighPair = useCase(async function* ([first, second]: readonly [number, number]) {
  return yield* weighTwice(first, second);
});

/** Awaits another use case, and goes on with its Outcome. */
export const weighAgain = useCase(async function* (id: ParcelId, context: ParcelContext) {
  const found = await getParcel(id, context);
  return found.mapValue(({ kilos }) => kilos).chain(weigh);
});
