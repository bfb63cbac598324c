import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toPointer } from '../../../src/domain/shared/fault.ts';
import { parseInstant } from '../../../src/domain/shared/instant.ts';
import { fold, parseText } from '../../../src/domain/shared/text.ts';

test.each([
  ['2027-03-04T09:30:00Z', '2027-03-04T09:30:00.000Z'],
  ['2027-03-04t09:30z', '2027-03-04T09:30:00.000Z'],
  ['2027-03-04 15:00:00+05:30', '2027-03-04T09:30:00.000Z'],
  ['2027-03-04T01:30:00.123999-0800', '2027-03-04T09:30:00.123Z'],
  ['2028-02-29T00:00:00+01', '2028-02-28T23:00:00.000Z'],
])('%s is read as a moment', (text, utc) => {
  expect(parseInstant(text).value.toISOString()).toBe(utc);
});

test.each([
  ['2027-03-04T09:30:00', /no zone/],
  ['2027-03-04', /date alone/],
  ['2027-03-04T09:30:00 01:00', /%2B/],
  ['03/04/2027', /ambiguous/],
  ['2027-02-29T00:00:00Z', /No such day/],
  ['2027-03-04T24:00:00Z', /No such day/],
  ['2027-03-04T09:30:00+25:00', /No such day/],
  ['0000-01-01T00:00:00Z', /years 1 to 9999/],
  ['9999-12-31T23:59:59-01:00', /years 1 to 9999/],
])('%s is refused, with its cause', (text, cause) => {
  expect(parseInstant(text).error.detail).toMatch(cause);
});

test('lengths count code points', () => {
  expect(parseText('😀😀', { min: 1, max: 2 }).isOk()).toBe(true);
  expect(parseText('😀😀a', { min: 1, max: 2 }).error.code).toBe('too_long');
});

test.each([
  ['STRASSE', 'Straße'],
  ['ẞ', 'ss'],
  ['Cafe\u0301', 'CAFÉ'],
  ['ΟΔΟΣ', 'οδοσ'],
])('%s and %s compare as the same', (one, other) => {
  expect(fold(one)).toBe(fold(other));
});

test('folding ignores normal form, and leaves no capital', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
    expect(fold(text.normalize('NFD'))).toBe(fold(text));
    expect(fold(text)).not.toMatch(/[A-Z]/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('folding breaks up a long run of marks, which would take quadratic time', () => {
  expect(fold(`x${'\u0316'.repeat(61)}`).split('\u034F')).toHaveLength(3);
});

test('a pointer escapes what RFC 6901 and a URI fragment require', () => {
  expect(toPointer(['a/b', 'c~d', 'e f%', 0])).toBe('#/a~1b/c~0d/e%20f%25/0');
});
