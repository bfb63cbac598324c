import { err, ok } from 'neverthrow';
import { expect, test } from 'vitest';
import { inField, recover } from '../../../src/application/shared/steps.ts';
import { OBSERVER, useCase } from '../../../src/application/shared/use-case.ts';
import { openWarningLog } from '../../../src/application/shared/warning-log.ts';
import { forbidden, invalid, invalidInput } from '../../../src/domain/shared/errors.ts';
import { fail, succeed, unwrap } from '../../../src/domain/shared/outcome.ts';
import { noChange } from '../../../src/domain/shared/warnings.ts';

const [first, second] = ['first', 'second'].map((detail) => noChange({ detail }));
const error = invalid([]);

test('a success has the warnings of the use case and of its helpers, in order', async () => {
  const run = useCase(async function* () {
    yield first;
    return (yield* ok(1)) + (yield* unwrap(succeed(2, [second])));
  });
  expect(await run()).toEqual(succeed(3, [first, second]));
});

test('an Err stops the use case, keeps the warnings so far, and lets finally run', async () => {
  const steps = [];
  const run = useCase(async function* () {
    try {
      yield first;
      yield* err(error);
      steps.push('after the Err');
    } finally {
      yield second;
      steps.push('finally');
    }
  });
  expect(await run()).toEqual(fail(error, [first, second]));
  expect(steps).toEqual(['finally']);
});

test("a throw in a nested use case leaves the warnings of both in the request's log", async () => {
  const inner = useCase(async function* () {
    yield second;
    throw 'broken';
  });
  const outer = useCase(async function* (_, context) {
    yield first;
    yield* unwrap(await inner(undefined, context));
  });
  const log = openWarningLog();
  await expect(outer(undefined, { [OBSERVER]: log })).rejects.toBe('broken');
  expect(log.all()).toEqual([first, second]);
});

const failing = useCase(async function* () {
  yield second;
  return error;
});
const lookAlike = { code: error.code, title: 'A book', category: 'validation', detail: '' };

test.each([
  ['an error', () => error, fail(error, [first])],
  ['an Err', () => err(error), fail(error, [first])],
  ['an Ok', () => ok(1), succeed(1, [first])],
  ['an Outcome', () => succeed(1, [second]), succeed(1, [first, second])],
  ['another use case', failing, fail(error, [first, second])],
  ['a value that looks like an error', () => lookAlike, succeed(lookAlike, [first])],
])('%s that is returned counts as what it is', async (_, last, outcome) => {
  const run = useCase(async function* () {
    yield first;
    return last();
  });
  expect(await run()).toEqual(outcome);
});

test.each([
  ['a value', invalidInput, () => 1, succeed(1, [second])],
  ['a warning', invalidInput, async () => succeed(1, [first]), succeed(1, [second, first])],
  ['nothing, for another code', forbidden, () => 1, fail(error, [second])],
])('recover turns an error into %s, and keeps the warnings', async (_, code, handle, outcome) => {
  const run = useCase(async function* () {
    return yield* recover(failing(), code, handle);
  });
  expect(await run()).toEqual(outcome);
});

test("inField moves an item's warnings and its error", async () => {
  const run = useCase(async function* () {
    yield* inField(['items', 0], succeed(1, [{ ...first, field: ['title'] }]));
    yield* inField(['items', 1], failing());
  });
  expect((await run()).error.warnings.map(({ field }) => field)).toEqual([
    ['items', 0, 'title'],
    ['items', 1],
  ]);
  expect((await run()).error.error.field).toEqual(['items', 1]);
});

test("inField moves an error's faults, but for those that are below the field already", async () => {
  const faults = [['name'], ['items', 3, 'size']].map((field) => ({ code: 'unknown', field }));
  const run = useCase(async function* () {
    yield* inField(['items', 3], err(invalid(faults)));
  });
  expect((await run()).error.error.faults.map(({ field }) => field.join())).toEqual([
    'items,3,name',
    'items,3,size',
  ]);
});

test('a plain generator can yield an Outcome, and its failure keeps its warnings', async () => {
  function* helper() {
    const one = yield* succeed(1, [first]);
    return yield* fail({ ...error, detail: `After ${one}` }, [second]);
  }
  const run = useCase(async function* () {
    yield* helper();
  });
  expect(await run()).toEqual(fail({ ...error, detail: 'After 1' }, [first, second]));
});
