import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { id, text } from '../../../src/api/shared/index.ts';
import { atOnce } from '../../support/explore.ts';
import { findRace } from '../../support/explore/races.ts';
import { boot } from '../../support/index.ts';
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
  expect(await findRace('/planted', features[kind](false))).toMatch(/atOnce[^]*serializable: true/);
});

test('a report, pasted into a test, fails until the race is mended', async () => {
  const [feature] = Object.values(features);
  const [script] = (await findRace('/planted', feature(false))).match(
    /^ {2}const api[^]*^ {2}expect.*/m,
  );
  const pasted = new Function('boot', 'atOnce', 'expect', `return (async () => {\n${script}\n})()`);
  function runOn({ features, given }) {
    const bootIt = (store) => boot(store, { features }).then((api) => given(api).then(() => api));
    return pasted(bootIt, atOnce, expect);
  }
  await expect(runOn(feature(false))).rejects.toThrow('[ 200, 200 ]');
  await runOn(feature(true));
});

test('takes no counted number and no random token for a race', async () => {
  const options = planted(
    'create table things (id uuid primary key, number serial, token text default md5(random()::text))',
    { 'POST /planted': makeThing },
    { serializable: true },
  );
  expect(await findRace('/planted', { ...options, upTo: 2 })).toBeUndefined();
});
