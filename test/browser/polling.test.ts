import { expect, test } from 'vitest';
import {
  bootDemo,
  button,
  callsOf,
  field,
  holds,
  link,
  region,
  shows,
  visit,
  withClock,
  withTicket,
} from './support.ts';

/** Stops the page's clock. `pass` then moves it, a second at a time, and lets each call finish. */
async function stopClock(page) {
  const open = new Set();
  page.on('request', (request) => open.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => open.delete(request));
  await page.clock.pauseAt((await page.evaluate('Date.now()')) + 1000);
  return async function pass(seconds) {
    for (let second = 0; second < seconds; second++) {
      await page.clock.runFor(1000);
      await expect.poll(() => open.size, { interval: 5 }).toBe(0);
    }
  };
}

test('an idle page asks only for the marks, and reads again only what has changed', async () => {
  const { api, path, url } = await withTicket();
  const page = await visit(api.url, withClock);
  await shows(region(page, 'Open'), 'Lamp flickers');
  const pass = await stopClock(page);
  await pass(4);
  const calls = callsOf(page);
  await pass(60);
  expect(new Set(calls)).toEqual(new Set(['GET changes']));
  expect(calls.length).toBeLessThanOrEqual(20);

  const readsAfter = async (change) => {
    await change();
    calls.length = 0;
    await pass(5);
    return new Set(calls.filter((call) => call !== 'GET changes'));
  };
  expect(await readsAfter(() => api.admin.put('agents/kim', { name: 'Kim' }))).toEqual(
    new Set(['GET agents']),
  );
  expect(await readsAfter(() => api.admin.post(`${path}/wait`))).toEqual(
    new Set(['GET tickets', 'GET summary']),
  );
  await page.clock.resume();
  await shows(region(page, 'Waiting'), 'Lamp flickers');

  await page.goto(url);
  await shows(region(page, 'Comments'), 'No comments yet');
  await api.admin.post(`${path}/comments`, { body: 'A note from afar.', internal: true });
  await page.clock.fastForward(3500);
  await shows(region(page, 'Comments'), 'A note from afar.');
});

test('a change that is made while the page first loads is not missed', async () => {
  const api = await bootDemo();
  const slow = Promise.withResolvers();
  async function prepare(page) {
    await withClock.prepare(page);
    // One ticket comes just before the first marks, and one while the first read is on its way.
    await page.route(
      /\/changes/,
      async (route) => {
        await api.user.post('tickets', { title: 'Before the marks' });
        await route.continue();
      },
      { times: 1 },
    );
    await page.route(
      /status=open/,
      async (route) => {
        slow.resolve({ route, response: await route.fetch() });
      },
      { times: 1 },
    );
  }
  const page = await visit(api.url, { prepare });
  const { route, response } = await slow.promise;
  expect(await response.text()).toContain('Before the marks');
  await api.user.post('tickets', { title: 'During the read' });
  await Promise.all([page.waitForResponse(/\/changes/), page.clock.fastForward(3500)]);
  await route.fulfill({ response });
  await shows(region(page, 'Open'), 'During the read');
});

test('a read that failed is made again, though nothing has changed since', async () => {
  const page = await visit((await bootDemo()).url, withClock);
  await page.route(/sort=title/, (route) => route.fulfill({ status: 500 }), { times: 1 });
  await link(page, 'List').click();
  await page.getByRole('combobox', { name: 'Sort' }).selectOption('title');
  await page.getByRole('alert').waitFor();
  await page.clock.fastForward(3500);
  await shows(page.locator('tbody tr').first(), 'Access to the payroll');
});

test('a comment shows, and the box is free again, while no read is answered', async () => {
  const page = await visit((await withTicket()).url);
  await shows(region(page, 'Comments'), 'No comments yet');
  await page.route('**/api/**', (route) => route.request().method() === 'POST' && route.continue());
  for (const text of ['First.', 'Second.']) {
    await field(page, 'Your comment').fill(text);
    await button(page, 'Send').click();
    await shows(region(page, 'Comments').getByRole('article'), text);
    await holds(field(page, 'Your comment'), '');
  }
});
