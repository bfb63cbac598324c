import { err, Err, ok, Ok } from 'neverthrow';
import { expect, test } from 'vitest';
import * as amounts from '../../../src/domain/invoices/amounts.ts';
import { largeAmount, overLimit } from '../../../src/domain/invoices/invoice.ts';
import { warningsOf } from '../../../src/domain/shared/outcome.ts';

const large = largeAmount({ detail: largeAmount.example, field: ['lines'] });
const error = overLimit({ detail: overLimit.example, meta: { limit: 1000 } });
const won = (value, ...warnings) => ok({ value, warnings });
const refused = err({ error, warnings: [large] });

test('an Outcome is the Result that it looks like', () => {
  expect(amounts.checkAmount(5)).toEqual(ok({ value: 5, warnings: [] }));
  expect(amounts.checkAmount(5)).not.toEqual(ok({ value: 6, warnings: [] }));
  expect(amounts.checkAmount(2000)).toEqual(err({ error, warnings: [large] }));
  expect(amounts.checkAmount(5)).toBeInstanceOf(Ok);
  expect(amounts.checkAmount(2000)).toBeInstanceOf(Err);
});

test.each([
  ['formatted', 600, won('6.00', large)],
  ['formatted', 2000, refused],
  ['doubled', 300, won(600, large)],
  ['doubled', 2000, refused],
  ['capped', 5, won(5)],
  ['capped', 2000, won(1000, large)],
  ['withRoomForTax', 5, won(5)],
  ['withRoomForTax', 2000, refused],
  ['negated', 600, won(-600, large)],
  ['plain', 600, ok(600)],
  ['plain', 2000, err(error)],
  ['halved', 600, ok(300)],
  ['halved', 601, err('odd')],
  ['halved', 2000, refused],
  ['evenOnly', 600, won(600, large)],
  ['evenOnly', 601, err('odd')],
  ['orNothing', 5, won(5)],
  ['orNothing', 2000, ok(null)],
  ['refusalCode', 2000, err('invoice.over_limit')],
  ['orZero', 5, 5],
  ['orZero', 2000, 0],
  ['trusted', 5, 5],
  ['refusal', 2000, error],
  ['verdict', 5, '5 is fine'],
  ['verdict', 2000, 'Amount is over the limit'],
  ['later', 5, ok(6)],
  ['later', 2000, refused],
  ['laterStill', 5, ok(7)],
  ['total', [5, 600], won(605, large)],
  ['total', [5, 2000], refused],
  ['doubts', [600, 5, 700], [large, large]],
  ['refusedLines', [2000, 5, 3000], 2],
  ['acceptedLines', [2000, 5, 3000], 1],
])('%s of %j', async (rule, input, expected) => {
  expect(await amounts[rule](input)).toEqual(expected);
});

test('an error can be reworded, and both sides watched', () => {
  expect(amounts.reworded(2000, 'No.')).toEqual(
    err({ error: { ...error, detail: 'No.' }, warnings: [large] }),
  );
  const seen = [];
  const outcomes = [5, 2000].map((cents) => amounts.watched(cents, (one) => seen.push(one)));
  expect([outcomes, seen]).toEqual([
    [won(5), refused],
    [5, 'invoice.over_limit'],
  ]);
});

test('unwrapping the wrong side throws', () => {
  expect(() => amounts.trusted(2000)).toThrow();
  expect(() => amounts.refusal(5)).toThrow();
});

test('a plain Result of the same shape has warnings too', () => {
  expect([warningsOf(won(1, large)), warningsOf(refused)]).toEqual([[large], [large]]);
});
