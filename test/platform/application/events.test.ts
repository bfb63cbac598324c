import { expect, test } from 'vitest';
import { inField } from '../../../src/application/shared/steps.ts';
import { useCase } from '../../../src/application/shared/use-case.ts';
import { noChange } from '../../../src/domain/shared/warnings.ts';
import { inMemory } from '../../support/use-cases.ts';

const publishing = useCase(async function* (names, { publish }) {
  for (const name of names) publish({ type: name.charAt(0), data: { name } });
  yield noChange({ detail: names.join() });
});

async function carried(steps) {
  const { events } = await (await inMemory()).write(useCase(steps));
  return Object.fromEntries(
    events.map(({ data, warnings }) => [data.name, warnings.map(({ detail }) => detail)]),
  );
}

test('an event carries the warnings of its use case, and of those around it', async () => {
  const events = await carried(async function* (_, context) {
    yield* publishing(['a', 'b'], context);
    yield noChange({ detail: 'outer' });
  });
  expect(events).toEqual({ a: ['a,b', 'outer'], b: ['a,b', 'outer'] });
});

test("an item's event carries its own warnings alone, also when items run at once", async () => {
  const events = await carried(async function* (_, context) {
    const running = ['a1', 'a2'].map((name) => publishing([name], context));
    for (const [index, item] of running.entries()) yield* inField(['items', index], item);
    yield noChange({ detail: 'outer' });
  });
  expect(events).toEqual({ a1: ['a1'], a2: ['a2'] });
});

test('events of one type from one use case carry none, as each may be about another thing', async () => {
  expect(
    await carried((_, context) =>
      (async function* () {
        yield* publishing(['a1', 'a2'], context);
      })(),
    ),
  ).toEqual({ a1: [], a2: [] });
});

test('an event that comes after the write is an error, and is not lost in silence', async () => {
  let publish;
  await (
    await inMemory()
  ).write(
    useCase(async function* (_, context) {
      ({ publish } = context);
    }),
  );
  expect(() => publish({ type: 'late', data: {} })).toThrow('The write has ended');
});
