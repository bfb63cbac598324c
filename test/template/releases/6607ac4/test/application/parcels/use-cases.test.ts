import { err } from 'neverthrow';
import { expect, test } from 'vitest';
import { bookCourier } from '../../../src/application/parcels/jobs.ts';
import {
  priceParcel,
  weighAgain,
  weighPair,
} from '../../../src/application/parcels/read-parcels.ts';
import { reportArrival, sendParcel } from '../../../src/application/parcels/write-parcels.ts';
import { courierFailed } from '../../../src/domain/parcels/codes.ts';
import * as weights from '../../../src/domain/parcels/weights.ts';
import { warningsOf } from '../../../src/domain/shared/outcome.ts';
import { actor, inMemory } from '../../support/use-cases.ts';

const ann = actor('ann', [], { org_id: 'acme' });
const parcel = { reference: 'A-1', kilos: 25, cents: 250 };
const both = ['parcel.rounded', 'parcel.heavy'];

test.each([
  ['weigh', 20.5, 21, both],
  ['weigh', 30.5, 'parcel.too_heavy', ['parcel.rounded']],
  ['weighAll', [0.5, 25], 26, both],
  ['weighAll', [40, 25], 'parcel.too_heavy', ['parcel.heavy']],
  ['withPacking', 19.5, 21, both],
  ['inGrams', 20.5, '21000 g', both],
  ['politely', 30.5, 'parcel.too_heavy', ['parcel.rounded']],
])('%s of %j keeps every warning', (rule, input, expected, codes) => {
  const outcome = weights[rule](input);

  expect(outcome.isOk() ? outcome.value.value : outcome.error.error.code).toBe(expected);
  expect(warningsOf(outcome).map(({ code }) => code)).toEqual(codes);
});

test('a plain generator passes on values, warnings and errors', async () => {
  const { read } = await inMemory();

  expect(await read(weighPair, [0.5, 25])).toMatchObject({ value: 26, codes: both });
  expect(await read(weighPair, [25, 40])).toMatchObject({
    error: { detail: 'Sorry.' },
    codes: ['parcel.too_heavy', 'parcel.heavy'],
  });
});

test('settings and ports can be given', async () => {
  const input = { reference: 'A-1', boxes: [2] };
  const dear = await inMemory({ env: { CENTS_PER_KILO: '50' } });
  const free = await inMemory({ ports: { rates: { price: async () => 0 } } });

  expect((await dear.read(priceParcel, input)).value.cents).toBe(100);
  expect((await free.read(priceParcel, input)).value.cents).toBe(0);
});

test('a write gives its events, and its jobs run by the clock', async () => {
  const service = await inMemory({ now: '2030-12-31T09:00:00Z' });
  const { id, createdAt } = (await service.write(sendParcel, parcel, ann)).value;
  const statusAfter = async (ms) => {
    service.travel(ms);
    await service.runDueJobs();
    return (await service.store.parcels.find(id)).status;
  };

  expect(createdAt).toEqual(service.now());
  expect(await service.read(weighAgain, id, ann)).toMatchObject({
    value: 25,
    codes: ['parcel.heavy'],
  });
  expect(await statusAfter(0)).toBe('booked');
  expect((await service.write(reportArrival, id)).events).toMatchObject([
    { type: 'parcel.arrived', data: { id } },
  ]);
  expect(await statusAfter(0)).toBe('arrived');
  expect(await statusAfter(24 * 60 * 60 * 1000)).toBe('swept');
});

test('one attempt at a job gives its error', async () => {
  const { write, attempt } = await inMemory({
    ports: { courier: { tell: async () => err(courierFailed()) } },
  });
  const { id } = (await write(sendParcel, parcel, ann)).value;

  expect((await attempt(bookCourier, { id })).codes).toEqual(['parcel.courier_failed']);
});
