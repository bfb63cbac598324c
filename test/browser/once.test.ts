import { expect, test } from 'vitest';
import {
  actAs,
  bootDemo,
  button,
  callsOf,
  counts,
  field,
  holds,
  link,
  loseAnswers,
  region,
  shows,
  visit,
  withTicket,
  writesIn,
} from './support.ts';

test('a double click makes one move, and closing asks first', async () => {
  const { api, path, url } = await withTicket();
  await api.admin.post(`${path}/start`);
  const page = await visit(url);
  const calls = callsOf(page);
  const { x, y } = await button(page, 'Resolve').boundingBox();
  // Both clicks carry their time, so a slow machine cannot stretch the 200 ms between them.
  const input = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  async function clickAt(timestamp) {
    const click = { x: x + 40, y: y + 10, button: 'left', clickCount: 1, timestamp };
    for (const type of ['mousePressed', 'mouseReleased'])
      await input.send('Input.dispatchMouseEvent', { type, ...click });
  }
  await clickAt(start);
  await button(page, 'Close').waitFor();
  await clickAt(start + 0.2);
  expect(await page.getByRole('dialog').count()).toBe(0);

  await clickAt(start + 2);
  await shows(page.getByRole('dialog'), 'cannot be undone');
  await page.keyboard.press('Escape');
  await counts(page.getByRole('dialog'), 0);
  expect(writesIn(calls)).toEqual([`POST ${path}/resolve`]);
});

test('a comment is made once: sent twice at once, or again after its answer was lost', async () => {
  const { api, path, url } = await withTicket();
  const page = await visit(url);
  const box = field(page, 'Your comment');
  const calls = callsOf(page);
  await box.fill('Quick');
  await box.evaluate(({ form }) => [form.requestSubmit(), form.requestSubmit()]);
  await holds(box, '');
  expect(writesIn(calls)).toHaveLength(1);

  const mend = await loseAnswers(page, '**/comments');
  await box.fill('Lost');
  await box.press('Control+Enter');
  await page.getByRole('alert').waitFor();
  await mend();
  await page.reload();
  await button(page, 'Send').click();
  await holds(box, '');

  await box.fill('Lost');
  await box.press('Meta+Enter');
  await holds(box, '');
  const comments = await api.admin.all(`${path}/comments`);
  expect(comments.map(({ body }) => body)).toEqual(['Quick', 'Lost', 'Lost']);
});

test('a ticket or a notice whose answer was lost is made once', async () => {
  const api = await bootDemo();
  const page = await visit(`${api.url}/?view=new`);
  await actAs(page, 'Demo Admin');
  async function sendTwice(url, control) {
    const mend = await loseAnswers(page, url);
    await control.fill('Kettle leaks');
    await control.press('Control+Enter');
    await page.getByRole('alert').waitFor();
    await mend();
    await control.press('Control+Enter');
  }

  await sendTwice('**/tickets', field(page, 'Title'));
  await shows(page.locator('h1'), '#12 Kettle leaks');
  await link(page, 'Notices').click();
  await sendTwice('**/notices', field(page, 'Message'));
  await holds(field(page, 'Message'), '');
  expect(await api.admin.all('tickets?q=kettle')).toHaveLength(1);
  expect(await api.admin.all('notices')).toHaveLength(1);
});

test('arrow keys assign nobody, and an assignment is no conflict for an edit', async () => {
  const { api, path, url } = await withTicket();
  const page = await visit(url);
  const calls = callsOf(page);
  await button(page, 'Edit').click();
  await field(page, 'Tags').fill('a, b');

  const assignee = field(page, 'Assignee');
  await counts(assignee.locator('option'), 4);
  for (let press = 0; press < 3; press++) await assignee.press('ArrowDown');
  await holds(assignee, 'demo-teo');
  await assignee.press('Escape');
  await holds(assignee, '');
  await assignee.selectOption('demo-noor');
  await button(page, 'Assign').click();
  await shows(region(page, 'History'), 'Noor');
  expect(writesIn(calls)).toEqual([`POST ${path}/assign`]);

  await button(page, 'Save').click();
  await shows(region(page, 'History'), 'edited it');
  await button(page, 'Edit').click();
  await holds(field(page, 'Tags'), 'a, b');
  await field(page, 'Tags').fill('a, b,  c ,');
  const saving = page.waitForRequest((request) => request.method() === 'PATCH');
  await button(page, 'Save').click();
  expect((await saving).postDataJSON()).toEqual({ tags: ['a', 'b', 'c'] });
  await counts(button(page, 'Save'), 0);
  expect((await api.admin.get(path)).body).toMatchObject({
    tags: ['a', 'b', 'c'],
    assignee: { name: 'Noor' },
  });
});

test('typing a title takes no number', async () => {
  const page = await visit(`${(await bootDemo()).url}/?view=new`);
  for (const title of ['K', 'Ket', 'Kettle'])
    await Promise.all([page.waitForResponse(/dryRun/), field(page, 'Title').fill(title)]);
  await button(page, 'Create').click();
  await shows(page.locator('h1'), '#12 Kettle');
});
