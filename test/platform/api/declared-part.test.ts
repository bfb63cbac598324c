import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { cutterFor } from '../../../src/api/platform/endpoint/declared-part.ts';
import { endpoint } from '../../../src/api/shared/endpoint.ts';
import { useCase } from '../../../src/application/shared/use-case.ts';
import { noChange } from '../../../src/domain/shared/warnings.ts';
import { boot } from '../../support/boot.ts';

const person = z.object({ id: z.string() });
const user = { id: 'a', hash: 'secret' };
const shown = { id: 'a' };
const tree = z.object({ id: z.string(), children: z.lazy(() => z.array(tree)).optional() });

test.each([
  ['a list', z.array(person.nullable()).readonly(), [user, null], [shown, null]],
  ['a record', z.record(z.string(), person), { x: user }, { x: shown }],
  ['a tuple', z.tuple([z.string(), person]), ['a', user], ['a', shown]],
  ['a union with null', z.union([person, z.null()]), user, shown],
  ['a union with a list', z.union([person, z.array(z.string())]), ['a'], ['a']],
  ['a union', z.union([z.object({ hash: z.number() }), person]), user, shown],
  [
    'a union of a part and the whole',
    z.union([person, person.extend({ n: z.int() })]),
    { ...user, n: 1 },
    { id: 'a', n: 1 },
  ],
  [
    'a tagged union',
    z.discriminatedUnion('id', [
      z.object({ id: z.literal('b'), hash: z.string() }),
      z.object({ id: z.literal('a') }),
    ]),
    user,
    shown,
  ],
  [
    'an intersection',
    z.intersection(person, z.object({ n: z.int() })),
    { ...user, n: 1 },
    { id: 'a', n: 1 },
  ],
  [
    'a schema that holds itself',
    tree,
    { ...user, children: [user] },
    { id: 'a', children: [shown] },
  ],
  ['a value with its own toJSON', person, { id: 'a', toJSON: () => user }, shown],
  [
    'an object that is declared open',
    z.looseObject({ of: person }),
    { ...user, of: user },
    { ...user, of: shown },
  ],
])('of %s, just what is declared is sent', (_, schema, value, expected) => {
  expect(cutterFor(schema)(value)).toEqual(expected);
});

test("neither a presenter nor another system's answer can add a field", async () => {
  const leaking = endpoint({
    id: 'leak',
    method: 'post',
    path: '/leak',
    tag: { name: 'Leaks', description: 'For tests.' },
    input: () => undefined,
    useCase: useCase(async function* () {
      yield noChange({ thirdParty: { provider: 'other', ...user }, links: user });
      return user;
    }),
    warnings: [noChange],
    response: { schema: person, present: (value) => value },
  });
  const { user: caller } = await boot('memory', { routes: [leaking] });
  const { body, text } = await caller.post('leak');
  expect([body.id, text]).toEqual(['a', expect.not.stringContaining('secret')]);
});
