import { err, ok, okAsync, Result, type ResultAsync } from 'neverthrow';
import type { Failure, Occurrence, Warning } from '../shared/declaration.ts';
import { fail, succeed, warningsOf, type Outcome } from '../shared/outcome.ts';
import { largeAmount, overLimit } from './invoice.ts';

// An Outcome is a Result, so these rules use whatever neverthrow has.

const LIMIT = 1000;

type Amount<T = number> = Outcome<T, Occurrence<typeof overLimit>, Occurrence<typeof largeAmount>>;

export function checkAmount(cents: number): Amount {
  const warnings =
    cents > LIMIT / 2 ? [largeAmount({ detail: largeAmount.example, field: ['lines'] })] : [];
  return cents > LIMIT
    ? fail(overLimit({ detail: overLimit.example, meta: { limit: LIMIT } }), warnings)
    : succeed(cents, warnings);
}

// These give an Outcome again.

export const formatted = (cents: number): Amount<string> =>
  checkAmount(cents).map(({ value, warnings }) => ({ value: (value / 100).toFixed(2), warnings }));

export const doubled = (cents: number): Amount =>
  checkAmount(cents).andThen(({ value }) => checkAmount(value * 2));

export const capped = (cents: number): Amount =>
  checkAmount(cents).orElse(({ warnings }) => succeed(LIMIT, warnings));

export const reworded = (cents: number, detail: string): Amount =>
  checkAmount(cents).mapErr(({ error, warnings }) => ({ error: { ...error, detail }, warnings }));

export const withRoomForTax = (cents: number): Amount =>
  checkAmount(cents).andThrough(({ value }) => checkAmount(value * 1.2));

export const watched = (cents: number, see: (seen: number | string) => void): Amount =>
  checkAmount(cents)
    .andTee(({ value }) => see(value))
    .orTee(({ error }) => see(error.code));

export const negated = (cents: number): Amount =>
  checkAmount(cents).match(
    ({ value, warnings }) => succeed(-value, warnings),
    ({ error, warnings }) => fail(error, warnings),
  );

// These give a plain Result, or a plain value.

export const plain = (cents: number): Result<number, Failure> =>
  checkAmount(cents)
    .map(({ value }) => value)
    .mapErr(({ error }) => error);

export const halved = (cents: number): Result<number, 'odd' | { readonly error: Failure }> =>
  checkAmount(cents).andThen(({ value }) => (value % 2 ? err('odd' as const) : ok(value / 2)));

export const evenOnly = (cents: number): Result<{ readonly value: number }, unknown> =>
  checkAmount(cents).andThrough(({ value }) => (value % 2 ? err('odd') : ok()));

export const orNothing = (cents: number): Result<{ readonly value: number } | null, never> =>
  checkAmount(cents).orElse(() => ok(null));

export const refusalCode = (cents: number): Result<unknown, string> =>
  checkAmount(cents).mapErr(({ error }) => error.code);

export const orZero = (cents: number): number =>
  checkAmount(cents).unwrapOr({ value: 0, warnings: [] }).value;

export const trusted = (cents: number): number => checkAmount(cents)._unsafeUnwrap().value;

export const refusal = (cents: number): Failure => checkAmount(cents)._unsafeUnwrapErr().error;

export const verdict = (cents: number): string =>
  checkAmount(cents).match(
    ({ value }) => `${value} is fine`,
    ({ error }) => error.title,
  );

export const later = (cents: number): ResultAsync<number, unknown> =>
  checkAmount(cents).asyncAndThen(({ value }) => okAsync(value + 1));

export const laterStill = (cents: number): ResultAsync<number, unknown> =>
  checkAmount(cents).asyncMap(({ value }) => Promise.resolve(value + 2));

/** It has the shape of an Outcome, which is all that `unwrap` and `warningsOf` ask. */
export const total = (lines: readonly number[]) =>
  Result.combine(lines.map(checkAmount)).map((checked) => ({
    value: checked.reduce((sum, { value }) => sum + value, 0),
    warnings: checked.flatMap(({ warnings }) => warnings),
  }));

export const doubts = (lines: readonly number[]): readonly Warning[] => warningsOf(total(lines));

export const refusedLines = (lines: readonly number[]): number =>
  Result.combineWithAllErrors(lines.map(checkAmount)).match(
    () => 0,
    (errors) => errors.length,
  );

const countOk = (results: readonly Result<unknown, unknown>[]): number =>
  results.filter((result) => result.isOk()).length;

export const acceptedLines = (lines: readonly number[]): number => countOk(lines.map(checkAmount));
