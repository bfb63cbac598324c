import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fail } from '../../domain/shared/index.ts';
import { file, page, routeNotFound, type Route } from '../shared/index.ts';
import { boardPage, boardPolicy, unbuiltPage, type Chunk } from './board-page.ts';

// The same folder from src/api/desk and from dist/api/desk.
const BUILT = fileURLToPath(new URL('../../../dist/web', import.meta.url));

/** Vite's manifest. It is read each time, so that a new build needs no restart. */
async function chunksIn(folder: string): Promise<Chunk[]> {
  try {
    const manifest = await readFile(join(folder, 'manifest.json'), 'utf8');
    return Object.values(JSON.parse(manifest) as Record<string, Chunk>);
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw thrown;
  }
}

/** The board keeps its place in the query string, so it needs no catch-all route. */
export const boardRoutes = (folder = BUILT): Route[] => [
  {
    method: 'get',
    path: '/',
    access: 'public',
    async handle({ exchange: { site }, services }) {
      const entry = (await chunksIn(folder)).find(({ isEntry }) => isEntry);
      if (!entry) return page(unbuiltPage(site));
      return page(boardPage(entry, site), boardPolicy(await services.issuerOrigins?.()));
    },
  },
  {
    method: 'get',
    path: '/assets/{name}',
    access: 'public',
    async handle({ request }) {
      const asset = (await chunksIn(folder))
        .flatMap(({ file, css = [], assets = [] }) => [file, ...css, ...assets])
        .find((path) => path === `assets/${request.param('name') ?? ''}`);
      return asset
        ? file(join(folder, asset), 'max-age=31536000, immutable')
        : fail(routeNotFound());
    },
  },
];
