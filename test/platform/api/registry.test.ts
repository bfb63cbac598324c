import { expect, test } from 'vitest';
import { registryOf } from '../../../src/api/platform/docs/registry.ts';
import { forbidden } from '../../../src/domain/shared/errors.ts';
import { routesWith } from '../../../src/platform/catalogue.ts';
import { boot } from '../../support/boot.ts';

const routes = routesWith();
const accept = { accept: 'application/json' };
const asPage = { accept: 'text/html' };
const withError = (code) => [
  ...routes,
  { method: 'get', path: '/x', operation: { errors: [{ ...forbidden, code }] } },
];

test('every type URI opens a page, and the index links to each', async () => {
  const { anonymous } = await boot('memory');
  const index = (await anonymous.get('/problems', asPage)).text;
  const { items } = (await anonymous.get('/problems', accept)).body;
  expect(items).toHaveLength(registryOf(routes).length);
  for (const { type, code, title } of items) {
    const { pathname } = new URL(type);
    expect(index).toContain(`href="${pathname}"`);
    expect((await anonymous.get(pathname, asPage)).text).toContain(title);
    expect((await anonymous.get(pathname, accept)).body.example.code).toBe(code);
  }
});

test('a page says what the code means, how to fix it, and who gives it', async () => {
  const { anonymous } = await boot('memory');
  const { text } = await anonymous.get('/problems/auth.forbidden', asPage);
  for (const part of [
    forbidden.meaning,
    'status 403',
    'Ask an administrator',
    'meta.role',
    '&quot;traceId&quot;',
    'GET /api/v1/failed-jobs',
  ]) {
    expect(text).toContain(part);
  }
  expect(text).not.toContain('GET /api/v1/me');
  expect((await anonymous.get('/problems/<b>')).body.code).toBe('route.not_found');
});

test.each([
  ['*/*', 'application/json'],
  ['application/json, text/html', 'application/json'],
  ['text/html;q=0.1, */*', 'application/json'],
  ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', 'text/html'],
  ['text/html, */*', 'text/html'],
])('Accept: %s gets %s', async (accept, type) => {
  const { anonymous } = await boot('memory');
  for (const path of ['/problems', '/problems/auth.forbidden'])
    expect((await anonymous.get(path, { accept })).headers['content-type']).toContain(type);
});

test('a code that is declared twice is refused', () => {
  expect(() => registryOf(withError('auth.forbidden'))).toThrow('declared twice');
});

test.each(['nodot', 'Upper.case', 'a.b.c', 'a.b-c', 'a._b'])('the code %s is refused', (code) => {
  expect(() => registryOf(withError(code))).toThrow('not of the form');
});
