import type { Occurrence } from '../shared/declaration.ts';
import { combine, fail, succeed, type Outcome } from '../shared/outcome.ts';
import { heavy, rounded, tooHeavy } from './codes.ts';

const LIMIT = 30;

type Weight<T = number> = Outcome<
  T,
  Occurrence<typeof tooHeavy>,
  Occurrence<typeof heavy | typeof rounded>
>;

const roundUp = (kilos: number) =>
  succeed(Math.ceil(kilos), Number.isInteger(kilos) ? [] : [rounded()]);

function limit(kilos: number): Weight {
  if (kilos > LIMIT) return fail(tooHeavy({ meta: { limit: LIMIT } }));
  return succeed(kilos, kilos > 20 ? [heavy()] : []);
}

export const weigh = (kilos: number): Weight => roundUp(kilos).chain(limit);

export const weighAll = (all: readonly number[]): Weight =>
  combine(all.map(weigh))
    .mapValue((weights) => weights.reduce((sum, kilos) => sum + kilos, 0))
    .mapWarnings((warning) => ({ ...warning, field: ['boxes'] }));

// The methods that have neverthrow's names keep the warnings too, and give an Outcome.

export const withPacking = (kilos: number): Weight =>
  roundUp(kilos)
    .andThen(({ value }) => limit(value + 1))
    .chain((packed) => succeed(packed));

export const inGrams = (kilos: number): Weight<string> =>
  weigh(kilos)
    .map(({ value }) => ({ value: value * 1000, warnings: [] }))
    .mapValue((grams) => `${grams} g`);

export const politely = (kilos: number): Weight =>
  weigh(kilos).mapErr(({ error }) => ({ error: { ...error, detail: 'Sorry.' }, warnings: [] }));

/** A step of a use case that is no use case itself. */
export function* weighTwice(first: number, second: number) {
  const one = yield* weigh(first);
  const other = yield* politely(second).mapErr((lost) => lost);
  return one + other;
}
