import { z } from '@hono/zod-openapi';
import { expect, test } from 'vitest';
import { apiDocs } from '../../../scripts/api-docs.ts';
import { endpoint } from '../../../src/api/shared/endpoint.ts';
import { useCase } from '../../../src/application/shared/use-case.ts';
import { routesWith } from '../../../src/platform/catalogue.ts';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { memoRoutes } from '../../support/memos.ts';

const says = (id, path, more) =>
  endpoint({
    id,
    path,
    method: 'get',
    tag: { name: 'Versions', description: 'For tests.' },
    summary: 'Say its id',
    description: 'Says its id.',
    input: () => undefined,
    useCase: useCase(async function* () {}),
    response: { schema: z.object({ id: z.string() }), present: () => ({ id }) },
    ...more,
  });

// The service may have a v2 of its own.
const routes = [
  ...memoRoutes,
  says('getAll', '/things/all'),
  says('getThing', '/things/{id}'),
  says('getThingV7', '/things/{thingId}', { firstVersion: 'v7' }),
  says('getRelic', '/relics', { lastVersion: 'v1' }),
  says('getNovelty', '/novelties', { firstVersion: 'v10' }),
];
const deprecated = {
  since: new Date('2026-01-01'),
  sunset: new Date('2099-01-01'),
  advice: 'Use v10.',
};
const features = [{ deprecatedVersions: { v1: deprecated } }];

test('a version serves its own endpoints, and takes over the rest of the one before', async () => {
  const { user } = await boot('memory', { routes });
  const servedIn = (version) =>
    Promise.all(
      ['things/1', 'things/all', 'relics', 'novelties'].map(
        async (path) => (await user.get(`/api/${version}/${path}`)).body.id,
      ),
    );
  expect(await servedIn('v1')).toEqual(['getThing', 'getAll', 'getRelic', undefined]);
  expect(await servedIn('v7')).toEqual(['getThingV7', 'getAll', undefined, undefined]);
  expect(await servedIn('v10')).toEqual(['getThingV7', 'getAll', undefined, 'getNovelty']);

  const write = (version) =>
    user.post(`/api/${version}/memos`, { text: 'a' }, { 'idempotency-key': 'k' });
  expect((await write('v7')).headers.location).toMatch(/^\/api\/v7\/memos\//);
  expect((await write('v1')).body.code).toBe('idempotency.key_reused');
});

test('each version has its own document, which is also its snapshot', async () => {
  const { anonymous } = await boot('memory', { routes });
  const { body } = await anonymous.get('/openapi/v7.json');
  expect(body).toEqual(
    JSON.parse((await apiDocs(routesWith({ routes })))['docs/api/openapi.v7.json']),
  );
  expect(body.info.version).toBe('7');
  expect(
    Object.keys(body.paths)
      .filter((path) => /things|v1/.test(path))
      .sort(),
  ).toEqual(['/api/v7/things/all', '/api/v7/things/{thingId}']);
  expect((await anonymous.get('/docs')).text).toContain('/openapi/v10.json');
  expect((await anonymous.get('/docs?version=v7')).text).toContain('/openapi/v7.json');
});

test('a whole version is deprecated by one declaration', async () => {
  const { user, anonymous } = await boot('memory', { routes, features });
  const old = await user.get('me');
  expect([codesOf(old), old.headers.sunset]).toEqual([
    ['api.deprecated'],
    'Thu, 01 Jan 2099 00:00:00 GMT',
  ]);
  expect(codesOf(await user.get('/api/v10/me'))).toEqual([]);

  const { current, versions } = (await anonymous.get('/api/versions')).body;
  expect([current, versions[0], versions.at(-1)]).toMatchObject([
    'v10',
    { name: 'v1', deprecated: { advice: 'Use v10.' } },
    { openapi: '/openapi/v10.json', deprecated: null },
  ]);
  expect((await anonymous.get('/changelog.atom')).text).toContain('Version v1 is deprecated');
  expect((await anonymous.get('/openapi/v1.json')).body.paths['/api/v1/me'].get.deprecated).toBe(
    true,
  );
});

test('the client has each operation once, outside a deprecated version where it can', async () => {
  const table = (await apiDocs(routesWith({ routes, features })))[
    'src/client/generated/operations.ts'
  ];
  expect(table).toMatch(/"getThing".*\/api\/v[1-6]\/things/);
  expect(table).toMatch(/"getThingV7".*\/api\/v7\/things/);
  expect(table).toMatch(/"getAll".*\/api\/v[2-7]\/things/);
  const twin = says('getThing', '/things/{id}', { firstVersion: 'v11' });
  await expect(apiDocs(routesWith({ routes: [...routes, twin] }))).rejects.toThrow(
    'Two endpoints have the id "getThing"',
  );
});
