import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { endpoint } from '../../../src/api/shared/endpoint.ts';
import {
  attempt,
  commaSeparated,
  count,
  flag,
  id,
  instant,
  listOf,
  oneOf,
  text,
} from '../../../src/api/shared/fields.ts';
import { succeed } from '../../../src/domain/shared/outcome.ts';
import { boot } from '../../support/boot.ts';
import { placesOf } from '../../support/caller.ts';

const ID = '019b4a6e-7c00-7000-8000-000000000042';
const TIME = '2027-03-04T09:30:00.000Z';
const colour = oneOf(['red', 'blue']);
const line = z.object({ name: z.string(), note: z.string().optional() }).meta({ id: 'Line' });

const scalars = {
  colour,
  id: id(),
  at: instant,
  count,
  flag,
  plain: z.enum(['a']),
  uuid: z.uuid(),
};
const members = z
  .object({
    ...scalars,
    short: text({ min: 1, max: 3 }),
    size: z.int().default(5),
    cleared: z.string().nullable(),
    line,
    lines: z.array(line),
    bulk: listOf(
      attempt(line).transform((item) => item.unwrapOr('refused')),
      { min: 0, max: 5 },
    ),
    either: z.union([
      z.object({ kind: z.literal('a'), x: z.string().optional() }),
      z.object({ kind: z.literal('b'), x: z.string().nullable(), y: z.string().optional() }),
    ]),
  })
  .partial();

/** Answers with what its use case was given. */
const echo = (method, parts) =>
  endpoint({
    id: `${method}Echo`,
    method,
    path: '/echo',
    tag: { name: 'Echo', description: 'For tests.' },
    summary: 'Echo',
    description: 'Echo.',
    input: ({ query, body }) => query ?? body ?? 'nothing',
    useCase: async (input) => succeed(input),
    errors: [],
    warnings: [],
    response: { schema: z.object({ got: z.unknown() }), present: (got) => ({ got }) },
    ...parts,
  });

const lists = {
  colours: commaSeparated(z.array(colour)),
  names: z.array(z.string()),
  'own[]': z.string(),
};
const routes = [
  echo('get', { query: z.object({ ...scalars, ...lists }).partial() }),
  echo('post', { body: members.optional() }),
  echo('patch', { body: members }),
  echo('put', { upload: { maxBytes: 10 }, body: z.object({ names: lists.names }) }),
];

test('a list is read however a client writes it', async () => {
  const { user } = await boot('memory', { routes });
  for (const query of [
    'colours[]=red&colours[]=blue',
    'colours%5B%5D=red&colours%5b%5d=blue',
    'colours[0]=red&colours[1]=blue',
    'colours%5B0%5D=red&colours=blue&colours[]=',
    'colours[]=red,blue',
  ])
    expect((await user.get(`echo?${query}`)).body).toEqual({ got: { colours: ['red', 'blue'] } });
  expect((await user.get('echo?names[]=a&own[]=b')).body).toEqual({
    got: { names: ['a'], 'own[]': 'b' },
  });
  expect(placesOf(await user.get('echo?count[]=1&count[]=2'))).toEqual(['count']);
  expect((await user.get('echo?colors[]=red')).body.warnings).toMatchObject([
    { parameter: 'colors[]', meta: { nearest: 'colours' } },
  ]);

  const form = new FormData();
  form.append('file', new File(['a'], 'a.txt'));
  form.append('names[]', 'a');
  expect((await user.put('echo', form)).body).toEqual({ got: { names: ['a'] } });
});

test('null is absent at any depth, unless the schema takes it', async () => {
  const { user } = await boot('memory', { routes });
  const unset = { name: 'a', note: null };
  const { body } = await user.post('echo', {
    ...Object.fromEntries(Object.keys(scalars).map((name) => [name, null])),
    size: null,
    cleared: null,
    line: unset,
    lines: [unset],
    bulk: [unset, null],
    either: { kind: 'b', x: null, y: null },
  });
  expect(body).toEqual({
    got: {
      size: 5,
      cleared: null,
      line: { name: 'a' },
      lines: [{ name: 'a' }],
      bulk: [{ name: 'a' }, 'refused'],
      either: { kind: 'b', x: null },
    },
  });
  expect((await user.post('echo', 'null')).body).toEqual({ got: 'nothing' });
  expect(
    (await user.post('echo', { line: { name: null }, lines: [null] })).body.errors,
  ).toMatchObject([
    { pointer: '#/line/name', code: 'required' },
    { pointer: '#/lines/0', code: 'wrong_type' },
  ]);
});

test('in a patch null means remove, so it is refused where nothing can be removed', async () => {
  const { user } = await boot('memory', { routes });
  const unset = { name: 'a', note: null };
  expect(
    placesOf(
      await user.patch('echo', { colour: null, cleared: null, line: unset, lines: [unset] }),
    ),
  ).toEqual(['#/colour', '#/line/note']);
});

test('spaces around a word, id, time, number or flag do not count, and those of text do', async () => {
  const { user } = await boot('memory', { routes });
  const clean = { colour: 'red', id: ID, at: TIME, count: 7, flag: true, plain: 'a', uuid: ID };
  const padded = Object.fromEntries(
    Object.entries(clean).map(([name, value]) => [name, ` ${value}\t`]),
  );
  expect((await user.get(`echo?${new URLSearchParams(padded)}`)).body).toEqual({ got: clean });
  expect((await user.post('echo?dryRun=+true', { ...padded, short: ' a ' })).body).toEqual({
    got: { ...clean, short: ' a ', size: 5 },
  });
  expect(placesOf(await user.post('echo', { short: ' abc ', colour: ' r ed ' }))).toEqual([
    '#/colour',
    '#/short',
  ]);
});
