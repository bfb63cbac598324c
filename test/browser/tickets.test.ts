import { expect, test } from 'vitest';
import {
  actAs,
  bootDemo,
  button,
  card,
  counts,
  field,
  link,
  region,
  shows,
  violationsOn,
  visit,
  withTicket,
} from './support.ts';

test('a ticket goes from a requester to an agent, and back to be closed', async () => {
  const page = await visit((await bootDemo()).url);
  const actions = () =>
    page.getByRole('group', { name: 'Actions' }).getByRole('button').allInnerTexts();
  await actAs(page, 'Demo Requester');
  await link(page, 'New ticket').click();
  await field(page, 'Title').fill('Lamp flickers');
  await button(page, 'Create').click();
  await expect.poll(actions).toEqual(['Edit']);
  await button(page, 'Edit').click();
  await field(page, 'Description').fill('Above my desk.');
  await button(page, 'Save').click();
  await shows(region(page, 'History'), 'Above my desk.');

  await actAs(page, 'Demo Agent');
  await field(page, 'Assignee').selectOption({ label: 'Noor' });
  await button(page, 'Assign').click();
  await button(page, 'Start').click();
  for (const [text, internal] of [
    ['Cheap bulbs again.', true],
    ['We changed the bulb.', false],
  ]) {
    await field(page, 'Your comment').fill(text);
    await field(page, 'Only agents see this').setChecked(internal);
    await button(page, internal ? 'Add note' : 'Send').click();
    await shows(region(page, 'Comments').getByRole('article'), text);
    await expect.poll(() => field(page, 'Your comment').inputValue()).toBe('');
  }
  await button(page, 'Resolve').click();
  await shows(region(page, 'History'), 'In progress → Resolved');

  await actAs(page, 'Demo Requester');
  await shows(region(page, 'Comments'), 'We changed the bulb.');
  expect(await page.locator('main').innerText()).not.toMatch(/Cheap bulbs|internal/i);
  await button(page, 'Close').click();
  await page.getByRole('button', { name: 'Close ticket' }).click();
  await shows(region(page, 'History'), 'Resolved → Closed');
  await expect.poll(actions).toEqual([]);
});

test('a duplicate is shown before saving, even to someone quicker than the dry run', async () => {
  const { api, ticket } = await withTicket();
  const count = async () => (await api.admin.get('tickets?q=lamp')).body.items.length;
  const page = await visit(`${api.url}/?view=new`);
  await field(page, 'Title').fill('lamp  FLICKERS');
  await page.keyboard.press('Enter');
  await shows(page.getByRole('status'), 'Possible duplicate');
  expect(await link(page, 'Open that ticket').getAttribute('href')).toContain(ticket.id);

  await field(page, 'Due').fill('2020-01-01T09:00');
  await shows(page.getByRole('status'), 'Due date is in the past');
  expect(await count()).toBe(1);
  expect(await violationsOn(page)).toEqual([]);
  await button(page, 'Create anyway').click();
  await shows(page.getByRole('heading', { level: 1 }), 'FLICKERS');
  expect(await count()).toBe(2);
});

test('"Create anyway" covers the warnings on show, and not one that came up since', async () => {
  const api = await bootDemo();
  const count = async () => (await api.admin.get('tickets?q=kettle')).body.items.length;
  const page = await visit(`${api.url}/?view=new`);
  await field(page, 'Title').fill('Kettle leaks');
  await field(page, 'Due').fill('2020-01-01T09:00');
  await shows(page.getByRole('status'), 'Due date is in the past');
  await api.admin.post('tickets', { title: 'Kettle leaks' });

  await button(page, 'Create anyway').click();
  await shows(page.getByRole('status'), 'Possible duplicate');
  expect(await count()).toBe(1);
  await button(page, 'Create anyway').click();
  await shows(page.getByRole('heading', { level: 1 }), 'Kettle leaks');
  expect(await count()).toBe(2);
});

test('every field error is beside its field, with no box, until that field is changed', async () => {
  const page = await visit(`${(await bootDemo()).url}/?view=new`);
  await field(page, 'Tags').fill(`fine, ${'x'.repeat(51)}`);
  await button(page, 'Create').click();
  for (const [name, text] of [
    ['Title', 'Must'],
    ['Tags', '50'],
  ]) {
    const id = await field(page, name).getAttribute('aria-describedby');
    await shows(page.locator(`[id="${id}"]`), text);
  }
  expect(await field(page, 'Title').and(page.locator(':focus')).count()).toBe(1);
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.getByRole('alert').count()).toBe(0);

  const faulty = page.locator('[aria-invalid="true"]');
  await field(page, 'Title').fill('Lamp');
  await counts(faulty, 1);
  await field(page, 'Tags').fill('x'.repeat(52));
  await counts(faulty, 0);
  await button(page, 'Create').click();
  await counts(faulty, 1);
});

test("an edit conflict shows the other's change, and loses nobody's work", async () => {
  const { api, ticket, url } = await withTicket();
  const [mine, theirs] = await Promise.all([visit(url), visit(url)]);
  for (const page of [mine, theirs]) await button(page, 'Edit').click();
  await field(mine, 'Title').fill('My title');
  await field(theirs, 'Title').fill('Their title');
  await field(theirs, 'Priority').selectOption('high');
  await button(theirs, 'Save').click();
  await shows(mine.getByRole('heading', { level: 1 }), 'Their title');

  await button(mine, 'Save').click();
  await shows(mine.getByRole('alert'), 'Title: Lamp flickers → Their title');
  expect(await field(mine, 'Title').inputValue()).toBe('My title');
  expect(await violationsOn(mine)).toEqual([]);
  await button(mine, 'Save my version').click();
  await shows(mine.getByRole('heading', { level: 1 }), 'My title');
  expect((await api.admin.get(`tickets/${ticket.id}`)).body).toMatchObject({
    title: 'My title',
    priority: 'high',
  });
});

test('markup stays text, under a policy that allows nothing inline', async () => {
  const markup = '<img src=x onerror="document.title=1"><b>bold</b>';
  const { api, ticket } = await withTicket({ title: markup });
  await api.user.post(`tickets/${ticket.id}/comments`, { body: markup });
  const page = await visit(api.url);
  await link(card(page, markup), markup).click();
  await shows(page.getByRole('heading', { level: 1 }), markup);
  await shows(region(page, 'Comments'), markup);
  expect(await page.locator('main img, main b').count()).toBe(0);

  const policy = (await api.anonymous.get('/')).headers['content-security-policy'];
  expect(policy).toMatch(/default-src 'self'.*require-trusted-types-for/);
  expect(policy).not.toMatch(/unsafe|\*/);
});

test('offline, the page says so and keeps what was typed, and then it recovers', async () => {
  const page = await visit((await withTicket()).url);
  await field(page, 'Your comment').fill('Still there?');
  await page.context().setOffline(true);
  await button(page, 'Send').click();
  await shows(page.getByRole('alert'), 'cannot be reached');
  await shows(region(page, 'Service notices'), 'Offline');
  await page.context().setOffline(false);
  await page.getByText('Offline', { exact: true }).waitFor({ state: 'detached' });
  await button(page, 'Send').click();
  await shows(region(page, 'Comments').getByRole('article'), 'Still there?');
});
