import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nameOf } from '../../src/api/shared/route.ts';
import { boot } from '../support/boot.ts';
import { startIssuer } from '../support/issuer.ts';

test('in production every route asks for a token, but for those that the access table names', async () => {
  const issuer = await startIssuer();
  const api = await boot('postgres', { env: { ...issuer.env, NODE_ENV: 'production' } });
  const open = [];
  for (const route of api.routes) {
    const { method, path } = route;
    const { status, headers } = await api.anonymous.send(
      method.toUpperCase(),
      path.replace(/\{\w+\}/g, 'x'),
    );
    if (status === 401) expect(headers['www-authenticate']).toMatch(/(^|, )Bearer$/);
    else open.push(nameOf(route));
  }
  const table = readFileSync('docs/api/access.md', 'utf8').matchAll(/`(.*)` \| anyone/g);
  expect(open.sort()).toEqual([...table].map(([, name]) => name).sort());
  expect(open).not.toContain('GET /api/v1/me');
  expect((await api.anonymous.post('/dev/tokens', { sub: 'a' })).body.code).toBe('route.not_found');
});
