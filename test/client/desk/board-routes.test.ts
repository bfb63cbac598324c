import { expect, test } from 'vitest';
import { boardRoutes } from '../../../src/api/desk/board-routes.ts';
import { boot } from '../../support/index.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** Serves a folder as the built board, under /other, so that the real build plays no part. */
async function serve(files, env) {
  const routes = boardRoutes(scratchFolder(files)).map((route) => ({
    ...route,
    path: `/other${route.path}`.replace(/\/$/, ''),
  }));
  const { anonymous } = await boot('memory', { routes, env });
  return (path = '') => anonymous.get(`/other${path}`);
}

const built = {
  'manifest.json': JSON.stringify({ main: { file: 'assets/main-1.js', isEntry: true } }),
  'assets/main-1.js': 'start();',
};

test('with no build, the page says how to make one', async () => {
  const get = await serve({});
  expect((await get()).text).toContain('npm run build:web');
});

test('the page loads its script under the prefix of PUBLIC_URL', async () => {
  const get = await serve(built, { PUBLIC_URL: 'https://example.com/help' });
  expect((await get()).text).toContain('src="/help/assets/main-1.js"');
});

test('only the files of the build are served', async () => {
  const get = await serve(built);
  expect(await get('/assets/main-1.js')).toMatchObject({
    text: 'start();',
    headers: { 'content-type': expect.stringContaining('javascript') },
  });
  for (const name of ['main-0.js', '..%2Fmanifest.json'])
    expect((await get(`/assets/${name}`)).body.code).toBe('route.not_found');
});
