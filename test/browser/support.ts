import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { expect, inject, onTestFinished } from 'vitest';
import { boot } from '../support/boot.ts';

export const bootDemo = (env) => boot('memory', { env: { DEMO_DATA: 'true', ...env } });

/** A page of its own. A script error, a breach of the policy or an outside request fails the test. */
export async function visit(url, options) {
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

export async function violationsOn(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
