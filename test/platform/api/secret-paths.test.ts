import { z } from '@hono/zod-openapi';
import { expect, onTestFinished, test, vi } from 'vitest';
import { endpoint, page, text } from '../../../src/api/shared/index.ts';
import { useCase } from '../../../src/application/shared/index.ts';
import { boot } from '../../support/boot.ts';
import { startCollector, tracesIn, attributesOf } from '../../support/collector.ts';

const SECRET = 'opensesame';
const token = text({ min: 1, max: 20 });

const routes = [
  endpoint({
    id: 'cancelByLink',
    method: 'post',
    path: '/cancellations/{token}',
    secretPath: true,
    access: 'public',
    tag: { name: 'Links', description: 'For tests.' },
    summary: 'Cancel',
    description: 'By a link.',
    params: z.object({ token }),
    query: z.object({ key: token.optional(), fail: token.optional() }),
    input: ({ query }) => query,
    useCase: useCase(async function* ({ fail }) {
      if (fail) throw new Error('It broke');
    }),
    errors: [],
    warnings: [],
    response: 'no content',
  }),
  {
    method: 'get',
    path: '/unsubscribe/{token}',
    secretPath: true,
    access: 'public',
    handle: () => page('Done'),
  },
];

const refuseSome = (c, next) => {
  if (c.req.query('early')) throw new Error('Before the route');
  return next();
};

test('a secret in a marked path, or in any query, is in neither the log nor the trace', async () => {
  const collector = await startCollector();
  for (const [name, value] of Object.entries(collector.env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const api = await boot('memory', { routes, middleware: [refuseSome], env: collector.jsonEnv });
  const link = `/api/v1/cancellations/${SECRET}`;
  const [template, hidden] = ['/api/v1/cancellations/{token}', '/api/v1/cancellations/REDACTED'];
  const requests = [
    ['POST', `${link}?key=${SECRET}`, 204, template],
    ['POST', `${link}?${SECRET}=1`, 400, template],
    ['POST', `${link}?fail=${SECRET}`, 500, template],
    ['POST', link.replace('/c', '/%63'), 204, template],
    ['POST', `${link}?early=1`, 500, hidden],
    ['GET', link, 405, hidden],
    ['OPTIONS', link, 204, hidden],
    ['POST', `${link}/more`, 404, hidden],
    ['POST', link.replace('v1/c', 'v7/C'), 404, hidden.replace('v1', 'v7')],
    ['GET', `/unsubscribe/${SECRET}`, 200, '/unsubscribe/{token}'],
    ['GET', `/api/v1/me?key=${SECRET}`, 401, '/api/v1/me'],
    ['GET', '/nowhere', 404, '/nowhere'],
  ];
  for (const [method, path] of requests) await (await fetch(api.url + path, { method })).text();
  await api.stop();

  const expected = requests.map(([, , status, path]) => ({ status, path }));
  expect(api.logs).toMatchObject(expected);
  const { spans } = tracesIn(collector);
  expect(spans.flatMap((span) => attributesOf(span)['url.path'] ?? [])).toEqual(
    expected.map(({ path }) => path),
  );
  expect(JSON.stringify([api.logs, spans])).not.toContain(SECRET);
});
