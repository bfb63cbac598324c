import { describe, expect, test } from 'vitest';
import { findLeak } from '../../support/explore/leaks.ts';
import { findRace } from '../../support/explore/races.ts';
import { leaks } from './unseen-leaks.ts';
import { races } from './unseen-races.ts';

describe.each(Object.entries(races))('race: %s', (_, options) => {
  test('is found', async () => {
    expect(await findRace('/unseen', options(false))).toBeTypeOf('string');
  });

  test('passes once it is mended', async () => {
    expect(await findRace('/unseen', options(true))).toBeUndefined();
  });
});

describe.each(Object.entries(leaks))('leak by %s', (by, cases) => {
  describe.each(Object.entries(cases))('%s', (_, options) => {
    test('is found', async () => {
      expect(await findLeak('/unseen', { by, ...options(false) })).toBeTypeOf('string');
    });

    test('passes once it is mended', async () => {
      expect(await findLeak('/unseen', { by, ...options(true) })).toBeUndefined();
    });
  });
});
