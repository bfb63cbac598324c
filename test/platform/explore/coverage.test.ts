import { expect, onTestFinished, test, vi } from 'vitest';
import { id, text } from '../../../src/api/shared/index.ts';
import { findLeak } from '../../support/explore/leaks.ts';
import { findRace } from '../../support/explore/races.ts';
import { missing, planted, refused } from '../../support/planted.ts';

const finders = { races: findRace, leaks: findLeak };

/** It stores only for a caller with a claim of its own, and only with a word that nobody would guess. */
const guarded = planted('create table things (owner text)', {
  'POST /planted': {
    body: { word: text({ min: 1, max: 20 }) },
    async run({ word }, { sql, claims }) {
      if (!claims.clinic || word !== 'sesame') return refused();
      await sql('insert into things values ($1)', claims.clinic);
    },
  },
  'DELETE /planted/{id}': { run: async () => missing() },
});

test.for(Object.keys(finders))(
  'a search for %s that stores nothing fails, and says why',
  async (name) => {
    await expect(finders[name]('/planted', { by: 'tenant', ...guarded })).rejects.toThrow(
      /No write to \/planted succeeded[^]*POST \/api\/v1\/planted: .*409 planted.refused[^]*`claims`/,
    );
    await expect(finders[name]('/nowhere', { by: 'user' })).rejects.toThrow(
      "No endpoint's path begins",
    );
  },
);

test.for(Object.keys(finders))(
  'a search for %s takes claims and values, and names what it missed',
  async (name) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const found = await finders[name]('/planted', {
      ...guarded,
      by: 'tenant',
      upTo: 2,
      claims: (tenant) => ({ clinic: tenant }),
      given: (api) => guarded.given(api).then(() => ({ word: 'sesame' })),
    });
    expect(found).toBeUndefined();
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/not tested:\n {2}DELETE .*404[^\n]*$/)],
    ]);
  },
);

/** A meter takes readings until it is retired, and a report reads them under another path. */
const metering = (reportLeaks) =>
  planted(
    `create table meters (id uuid, owner text, retired bool default false);
    create table readings (owner text, text text)`,
    {
      'POST /meters': {
        creates: 'meters',
        run: async (_, { sql, newId, user }) =>
          (await sql('insert into meters values ($1, $2) returning id', newId(), user))[0],
      },
      'POST /meters/{id}/retire': {
        run: async (_, { sql, user }) =>
          void (await sql('update meters set retired = true where owner = $1', user)),
      },
      'POST /readings': {
        body: { meterId: id(), text: text({ min: 1, max: 20 }) },
        async run({ meterId, text }, { sql, user }) {
          const [meter] = await sql(
            'select * from meters where id = $1 and owner = $2',
            meterId,
            user,
          );
          if (!meter || meter.retired) return refused();
          await sql('insert into readings values ($1, $2)', user, text);
        },
      },
      'GET /report': {
        run: (_, { sql, user }) =>
          sql(`select text from readings where owner = $1 or ${reportLeaks} order by text`, user),
      },
    },
  );

test("a search for leaks takes several paths, and outlasts another feature's spoiling command", async () => {
  const paths = ['/readings', '/report'];
  await expect(findLeak('/report', { by: 'user', ...metering(true) })).rejects.toThrow(
    'Give a list',
  );
  expect(await findLeak(paths, { by: 'user', ...metering(true) })).toMatch(/get\("report"\)/);
  expect(await findLeak(paths, { by: 'user', ...metering(false) })).toBeUndefined();
});
