import { defineError, defineWarning } from '../shared/declaration.ts';

const about = (title: string) => ({
  title,
  meaning: `${title}.`,
  fix: 'Check the parcel.',
  example: `${title}.`,
});

export const parcelNotFound = defineError({
  ...about('Parcel not found'),
  code: 'parcel.not_found',
  category: 'not_found',
});

export const referenceTaken = defineError({
  ...about('Reference already taken'),
  code: 'parcel.reference_taken',
  category: 'conflict',
});

export const tooHeavy = defineError({
  ...about('Too heavy'),
  code: 'parcel.too_heavy',
  category: 'unprocessable',
  meta: { limit: { about: 'In kilos.', example: 30, integer: true } },
});

export const courierFailed = defineError({
  ...about('The courier failed'),
  code: 'parcel.courier_failed',
  category: 'bad_gateway',
});

export const regionClosed = defineError({
  ...about('Region closed'),
  code: 'parcel.region_closed',
  category: 'gone',
});

export const heavy = defineWarning({
  ...about('Heavy'),
  code: 'parcel.heavy',
  severity: 'warning',
});

export const rounded = defineWarning({
  ...about('Weight rounded up'),
  code: 'parcel.rounded',
  severity: 'info',
  enforcedFrom: new Date('2999-01-01T00:00:00Z'),
});

export const backlog = defineWarning({
  ...about('Many parcels wait'),
  code: 'service.backlog',
  severity: 'info',
});

export const staleRates = defineWarning({
  ...about('Rates are stale'),
  code: 'service.stale_rates',
  severity: 'info',
});
