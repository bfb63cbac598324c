import { expect, test } from 'vitest';
import { boot } from '../../support/boot.ts';
import { memoRoutes as routes } from '../../support/memos.ts';

const env = { PUBLIC_URL: 'https://example.com/help/' };

test('a problem, a warning and a Location name their paths under the prefix', async () => {
  const { user } = await boot('memory', { routes, env });
  expect((await user.get('nowhere')).body).toMatchObject({
    instance: '/help/api/v1/nowhere',
    detail: 'Nothing is served at this path. The API reference is at /help/docs.',
  });
  expect((await user.get('/problems/no.such')).body.detail).toContain(' /help/problems.');
  const { headers, body } = await user.post('old-memos', { text: 'a' });
  expect(headers.location).toMatch(/^\/help\/api\/v1\//);
  expect(body.warnings[0].detail).toMatch(/^POST \/help\/api\/v1\/old-memos is deprecated/);
});

test.each([
  ['/api/versions', 'application/json'],
  ['/problems', 'application/json'],
  ['/problems/route.not_found', 'text/html'],
  ['/problems/api.deprecated', 'text/html'],
  ['/changelog', 'text/html'],
  ['/changelog.atom', '*/*'],
  ['/docs', 'text/html'],
])('%s names no path without the prefix', async (path, accept) => {
  const { anonymous } = await boot('memory', { routes, env });
  const { text } = await anonymous.get(path, { accept });
  expect(text).toContain('/help/');
  expect(text.match(/.{0,40}(?<!\/help)\/(api\/|docs|problems|openapi|changelog)/g)).toBeNull();
});
