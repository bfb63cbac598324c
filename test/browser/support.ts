import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import { boot } from '../support/boot.ts';

export const bootDemo = (env) => boot('memory', { env: { DEMO_DATA: 'true', ...env } });

export const phone = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

/** Lets a test move the page's clock, with `page.clock`. Otherwise it runs as usual. */
export const withClock = { prepare: (page) => page.clock.install() };

export async function withTicket(fields) {
  const api = await bootDemo();
  const { body } = await api.user.post('tickets', { title: 'Lamp flickers', ...fields });
  const path = `tickets/${body.id}`;
  return { api, ticket: body, path, url: `${api.url}/?ticket=${body.id}` };
}

/** A page of its own. A script error, a breach of the policy or an outside request fails the test. */
export async function visit(url, { prepare, ...options } = {}) {
  const browser = await chromium.connect(inject('browserEndpoint'));
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  page.setDefaultTimeout(15_000);
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on(
    'console',
    (line) => /Content Security Policy|Trusted/.test(line.text()) && faults.push(line.text()),
  );
  page.on(
    'request',
    (request) =>
      new URL(request.url()).hostname.match(/^(127\.0\.0\.1|)$/) ?? faults.push(request.url()),
  );
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  await prepare?.(page);
  await page.goto(url);
  return page;
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const link = (scope, name) => scope.getByRole('link', { name, exact: true });
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const card = (scope, title) => scope.getByRole('article').filter({ hasText: title });
export const actAs = (page, label) => field(page, 'Signed in as').selectOption({ label });

export const shows = (locator, text) =>
  expect.poll(async () => (await locator.allInnerTexts()).join('\n')).toContain(text);

export const holds = (control, value) => expect.poll(() => control.inputValue()).toBe(value);
export const counts = (locator, count) => expect.poll(() => locator.count()).toBe(count);

/** The page's calls to the API from now on, each as `GET tickets/…`. */
export function callsOf(page) {
  const calls = [];
  page.on('request', (request) => {
    const [, path] = new URL(request.url()).pathname.split('/api/v1/');
    if (path) calls.push(`${request.method()} ${path}`);
  });
  return calls;
}

export const writesIn = (calls) => calls.filter((call) => !call.startsWith('GET'));

/** Lets the writes to a URL through, and loses their answers, until the result is called. */
export async function loseAnswers(page, url) {
  await page.route(url, async (route) => {
    if (route.request().method() === 'GET') return route.continue();
    await route.fetch();
    await route.fulfill({ status: 500, body: 'The proxy lost it.' });
  });
  return () => page.unroute(url);
}

export async function violationsOn(page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const violations = await page.evaluate(
    'axe.run({ resultTypes: ["violations"] }).then(({ violations }) => violations)',
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
