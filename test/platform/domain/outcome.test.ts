import { err, Err, ok, Ok, Result, safeTry } from 'neverthrow';
import { expect, test } from 'vitest';
import { defineError } from '../../../src/domain/shared/declaration.ts';
import { invalidInput } from '../../../src/domain/shared/errors.ts';
import { combine, fail, isOutcome, succeed, unwrap } from '../../../src/domain/shared/outcome.ts';
import { limitCapped, noChange } from '../../../src/domain/shared/warnings.ts';

const [a, b] = ['a', 'b'].map((detail) => noChange({ detail }));
const other = limitCapped({ meta: { requested: 2, maximum: 1 } });
const error = invalidInput();
const [won, lost] = [succeed(1, [a]), fail(error, [b])];

test.each([
  ['mapValue', won.mapValue((n) => n + 1), succeed(2, [a])],
  ['chain', won.chain((n) => succeed(n + 1, [b])), succeed(2, [a, b])],
  ['chain into a failure', won.chain(() => lost), fail(error, [a, b])],
  ['chain after a failure', lost.chain(() => won), lost],
  ['andThen', won.andThen(({ value }) => succeed(value, [b])), succeed(1, [a, b])],
  [
    'andThen that merges by hand',
    won.andThen(({ warnings }) => succeed(2, [...warnings, b])),
    succeed(2, [a, b]),
  ],
  [
    'map that leaves them out',
    won.map(() => ({ value: 2, warnings: [other] })),
    succeed(2, [a, other]),
  ],
  ['map that changes them', won.map(() => ({ value: 2, warnings: [b] })), succeed(2, [b])],
  ['mapErr', lost.mapErr(() => ({ error, warnings: [] })), lost],
  [
    'andThen to a plain Result of that shape',
    won.andThen(() => ok({ value: 2, warnings: [b] })),
    succeed(2, [a, b]),
  ],
  ['orElse', lost.orElse(() => won), succeed(1, [b, a])],
  ['orElse after a success', won.orElse(() => lost), won],
  ['andThrough', won.andThrough(() => succeed(2, [b])), succeed(1, [a, b])],
  ['andThrough that fails', won.andThrough(() => lost), fail(error, [a, b])],
  ['andTee that throws', won.andTee(() => JSON.parse('')), won],
  ['orTee', lost.orTee(() => 1), lost],
  ['mapWarnings', lost.mapWarnings(() => a), fail(error, [a])],
  ['combine', combine([won, succeed(2, [b])]), succeed([1, 2], [a, b])],
  ['combine with a failure', combine([won, lost, succeed(3, [other])]), fail(error, [a, b, other])],
])('%s keeps every warning', (_, outcome, expected) => {
  expect([isOutcome(outcome), { ...outcome }]).toEqual([true, { ...expected }]);
});

test("an Outcome is one of neverthrow's Results, and equals the plain one", () => {
  expect([won instanceof Ok, lost instanceof Err]).toEqual([true, true]);
  expect(won).toEqual(ok({ value: 1, warnings: [a] }));
  expect(lost).toStrictEqual(err({ error, warnings: [b] }));
  expect(won).not.toEqual(ok({ value: 1, warnings: [] }));
  expect(won).not.toEqual(succeed(2, [a]));
  expect([...unwrap(ok({ value: 1, warnings: [a] }))]).toEqual([a]);
});

const plain = (outcome) => (outcome.isOk() ? ok(outcome.value) : err(outcome.error));
const inSafeTry = (result) =>
  safeTry(function* () {
    return ok(yield* result);
  });

test.each([
  ['map', (found) => found.map(({ value }) => value)],
  ['map to a list of codes', (found) => found.map(({ value }) => ({ value, warnings: ['a'] }))],
  ['mapErr', (found) => found.mapErr(({ error }) => error.code)],
  ['andThen', (found) => found.andThen(() => ok(3))],
  ['andThen that fails', (found) => found.andThen(() => err('no'))],
  ['andThrough', (found) => found.andThrough(() => ok(3))],
  ['orElse', (found) => found.orElse(() => ok(3))],
  ['unwrapOr', (found) => found.unwrapOr(3)],
  ['match', (found) => found.match(String, String)],
  ['asyncMap', (found) => found.asyncMap(async ({ value }) => value)],
  ['combine', (found) => Result.combine([found, found])],
  ['safeTry', (found) => inSafeTry(found.map(({ value }) => value))],
  ['safeUnwrap', (found) => inSafeTry(found.safeUnwrap())],
])('%s with a plain step gives what it gives on a plain Result', async (_, use) => {
  for (const found of [won, lost]) expect(await use(found)).toEqual(await use(plain(found)));
});

test('an occurrence has its own code, a default detail, and only the meta that is declared', () => {
  const taken = defineError({
    ...invalidInput,
    code: 'name.taken',
    meta: { by: { about: '', example: [{ id: '' }] } },
  });
  const user = { id: 'a', passwordHash: 'secret' };
  expect(taken({ ...error, detail: undefined, meta: { by: [user], user } })).toEqual({
    ...error,
    code: 'name.taken',
    meta: { by: [{ id: 'a' }] },
  });
  expect(invalidInput({ meta: user })).toEqual(error);
});
