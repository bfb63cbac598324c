import { expect, test } from 'vitest';
import { defineError } from '../../../src/domain/shared/declaration.ts';
import { invalidInput } from '../../../src/domain/shared/errors.ts';
import { combine, fail, succeed } from '../../../src/domain/shared/outcome.ts';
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
  ['mapWarnings', lost.mapWarnings(() => a), fail(error, [a])],
  ['combine', combine([won, succeed(2, [b])]), succeed([1, 2], [a, b])],
  ['combine with a failure', combine([won, lost, succeed(3, [other])]), fail(error, [a, b, other])],
])('%s keeps every warning', (_, outcome, expected) => {
  expect({ ...outcome }).toEqual({ ...expected });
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
