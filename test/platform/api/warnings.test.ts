import { parseItem } from 'structured-headers';
import { expect, test } from 'vitest';
import { serviceDegraded } from '../../../src/application/shared/rate-limit.ts';
import { boot } from '../../support/boot.ts';
import { codesOf } from '../../support/caller.ts';
import { onBothStores, times } from '../../support/matrix.ts';
import { memoRoutes as routes } from '../../support/memos.ts';

test('a 204 becomes a 200 for its own warnings, but not for those of the service', async () => {
  const { user } = await boot('memory', { routes });
  const own = await user.post('silent-memos', { text: 'a', warn: 'info' });
  expect([own.status, Object.keys(own.body), own.headers.warning]).toEqual([
    200,
    ['warnings'],
    undefined,
  ]);

  const service = await user.post('silent-memos', { text: 'it’s\r\nX-Injected: 1', degrade: true });
  expect(service.status).toBe(204);
  expect(service.headers.warning).toMatch(
    /^299 - "service.degraded, Service is degraded, http:\S+\/problems\/service.degraded"$/,
  );
});

test('a middleware adds a warning through the context, and the header repeats none', async () => {
  const warnTwice = async (c, next) => {
    c.env.exchange.serviceWarnings.push(
      ...times(2, (index) => serviceDegraded({ detail: `Part ${index}` })),
    );
    await next();
  };
  const { anonymous } = await boot('memory', { middleware: [warnTwice] });
  const response = await anonymous.get('me');
  expect(codesOf(response)).toEqual(['service.degraded', 'service.degraded']);
  expect(response.headers.warning.match(/299 -/g)).toHaveLength(1);
  expect((await anonymous.delete('me')).status).toBe(405);
});

onBothStores('among 500 interleaved requests', (store) => {
  test('no warning reaches the wrong response', async () => {
    const { user } = await boot(store, { routes });
    await Promise.all(
      times(500, async (index) => {
        const [text, degrade] = [`request ${index}`, index % 2 === 0];
        const request =
          index % 5 === 0
            ? ['memos', { text, degrade, warn: 'warning', fail: index % 3 === 0 }]
            : ['memo-previews', { text, degrade, pause: (index * 7) % 40 }];
        const { body } = await user.post(...request);
        expect(body.warnings.map(({ detail }) => detail)).toEqual(degrade ? [text, text] : [text]);
      }),
    );
  });
});

test('one declaration of a deprecation gives its headers, warning, log line and listings', async () => {
  const api = await boot('memory', { routes });
  const { headers, body } = await api.user.post('old-memos', { text: 'a' });

  expect(parseItem(headers.deprecation)[0]).toEqual(new Date('2026-01-01T00:00:00Z'));
  expect(headers.sunset).toBe('Tue, 30 Jun 2099 12:00:00 GMT');
  expect(headers.link).toContain(`<${body.warnings[0].type}>; rel="deprecation"`);
  expect(headers.warning).toContain('api.deprecated');
  expect(body.warnings[0].detail).toBe(
    'POST /api/v1/old-memos is deprecated, and may stop working on 2099-06-30. Use memos.',
  );
  expect(api.logs.at(-1)).toMatchObject({
    level: 40,
    caller: 'user',
    deprecated: 'POST /api/v1/old-memos',
  });

  expect((await api.user.post('old-memos', {})).headers.deprecation).toBe(headers.deprecation);
  expect(
    (await api.anonymous.get('/openapi/v1.json')).body.paths['/api/v1/old-memos'].post.deprecated,
  ).toBe(true);
  expect((await api.anonymous.get('/changelog.atom')).text).toContain(body.warnings[0].detail);
  expect((await api.anonymous.get('/api/versions')).body.deprecated).toContainEqual(
    expect.objectContaining({ operationId: 'writeOldMemo', sunset: '2099-06-30T12:00:00.000Z' }),
  );
});
