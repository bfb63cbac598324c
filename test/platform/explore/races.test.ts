import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { id, instant, text } from '../../../src/api/shared/index.ts';
import { findRace } from '../../support/explore/races.ts';
import { missing, planted, refused } from '../../support/planted.ts';

const name = text({ min: 1, max: 20 });
const lockIf = (isRight) => (isRight ? 'for update' : '');

const makeThing = {
  creates: 'planted',
  run: async (_, { sql, newId }) =>
    (await sql('insert into things (id) values ($1) returning id', newId()))[0],
};

/** Each gives a feature with its fault, or in its right form. */
const features = {
  'a check and then an insert, behind a constraint on another field': (isRight) =>
    planted(
      'create table things (id uuid primary key, name text, code text unique)',
      {
        'POST /planted': {
          body: { name, code: name },
          async run({ name, code }, { sql, newId }) {
            if ((await sql('select from things where name = $1', name)).length > 0)
              return refused();
            const insert =
              'insert into things values ($1, $2, $3) on conflict do nothing returning id';
            return (await sql(insert, newId(), name, code))[0] ?? refused();
          },
        },
      },
      { serializable: isRight },
    ),

  'a lost update that no answer shows': (isRight) =>
    planted(
      'create table things (id uuid primary key, number serial, hits int default 0, token uuid default gen_random_uuid())',
      {
        'POST /planted': makeThing,
        'POST /planted/{id}/hits': {
          async run({ id }, { sql }) {
            const [found] = await sql(
              `select hits from things where id = $1 ${lockIf(isRight)}`,
              id,
            );
            if (!found) return missing();
            await sql('update things set hits = $2 where id = $1', id, found.hits + 1);
          },
        },
      },
    ),

  'a quota of 12 for each parent, with one for each person': (isRight) =>
    planted(
      'create table things (id uuid primary key); create table seats (thing uuid, person text, unique (thing, person))',
      {
        'POST /planted': makeThing,
        'POST /planted-seats': {
          body: { plantedId: id() },
          async run({ plantedId }, { sql, user }) {
            const [found] = await sql(
              `select id from things where id = $1 ${lockIf(isRight)}`,
              plantedId,
            );
            if (!found) return missing();
            if ((await sql('select from seats where thing = $1', plantedId)).length >= 12)
              return refused();
            const insert =
              'insert into seats values ($1, $2) on conflict do nothing returning person as text';
            return (await sql(insert, plantedId, user))[0] ?? refused();
          },
        },
      },
    ),

  'an overlap, behind a constraint on the start': (isRight) =>
    planted(
      'create table things (id uuid primary key, starts timestamptz unique, ends timestamptz)',
      {
        'POST /planted': {
          body: { startsAt: instant, endsAt: instant },
          async run({ startsAt, endsAt }, { sql, newId }) {
            if (endsAt <= startsAt || endsAt - startsAt > 4 * 3_600_000) return missing();
            const clashes = await sql(
              'select from things where starts < $2 and ends > $1',
              startsAt,
              endsAt,
            );
            if (clashes.length > 0) return refused();
            const insert =
              'insert into things values ($1, $2, $3) on conflict do nothing returning id';
            return (await sql(insert, newId(), startsAt, endsAt))[0] ?? refused();
          },
        },
      },
      { serializable: isRight },
    ),

  'at most four that are active': (isRight) =>
    planted(
      'create table things (id uuid primary key, active bool default false)',
      {
        'POST /planted': makeThing,
        'POST /planted/{id}/activation': {
          async run({ id }, { sql }) {
            const [found] = await sql('select active from things where id = $1 for update', id);
            if (!found) return missing();
            if (found.active || (await sql('select from things where active')).length >= 4)
              return refused();
            await sql('update things set active = true where id = $1', id);
          },
        },
      },
      { serializable: isRight },
    ),

  'a sum of at most 5,000, checked after the insert': (isRight) =>
    planted(
      'create table things (amount int)',
      {
        'POST /planted': {
          body: { amount: z.int().min(1).max(1000) },
          async run({ amount }, { sql }) {
            await sql('insert into things values ($1)', amount);
            if ((await sql('select sum(amount) from things'))[0].sum > 5000) return refused();
          },
        },
      },
      { serializable: isRight },
    ),
};

test.for(Object.keys(features))('finds %s', async (kind) => {
  const report = await findRace('/planted', features[kind](false));
  expect(report).toMatch(/await Promise\.all[^]*serializable: true/);
});

test.for(Object.keys(features))('passes the right form of %s', async (kind) => {
  expect(await findRace('/planted', features[kind](true))).toBeUndefined();
});
