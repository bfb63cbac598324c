import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import {
  bootDemo,
  button,
  card,
  counts,
  holds,
  link,
  region,
  shows,
  visit,
  withTicket,
} from './support.ts';

const view = (page, name) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name });

const numbersAre = (items, numbers) =>
  expect
    .poll(async () => (await items.allInnerTexts()).map((text) => Number(/#(\d+)/.exec(text)[1])))
    .toEqual(numbers);

test('the views and the search narrow the list and the columns', async () => {
  const { api, path } = await withTicket();
  await api.user.post(`${path}/comments`, { body: 'Any news?' });
  const page = await visit(`${api.url}/?view=list`);
  const rows = page.locator('tbody tr');
  for (const [name, numbers] of [
    ['Mine', [9, 7, 6]],
    ['Unassigned', [12, 11, 10]],
    ['Overdue', [5]],
    ['Awaiting a reply', [12]],
  ]) {
    await view(page, name).click();
    await numbersAre(rows, numbers);
    expect(await view(page, name).getAttribute('aria-current')).toBe('true');
  }
  await shows(rows, 'Awaiting a reply');
  await shows(rows, 'Name of user');

  await link(page, 'Board').click();
  const cards = page.getByRole('article');
  await shows(card(page, 'Lamp flickers'), 'Awaiting a reply');
  await numbersAre(cards, [12]);
  await view(page, 'All').click();
  await page.getByRole('searchbox').fill('#7');
  await numbersAre(cards, [7]);
  await page.getByRole('searchbox').fill('7');
  await numbersAre(cards, [8, 7]);
  await view(page, 'Mine').click();
  await numbersAre(cards, [9, 7, 6, 4]);
  expect(await region(page, 'Open').locator('h2').innerText()).toMatch(/Open\s+1$/);
});

test('the list shows what it is sorted by, and exports every match in that order', async () => {
  const api = await bootDemo();
  const items = Array.from({ length: 30 }, (_, index) => ({
    title: `Lamp ${index}`,
    dueAt: `${2099 - index}-06-15T12:00:00Z`,
  }));
  await api.user.post('tickets/bulk', { items });
  const page = await visit(`${api.url}/?view=list&q=lamp`);
  await shows(page.locator('th').last(), 'Opened');
  await page.getByRole('combobox', { name: 'Sort' }).selectOption('dueAt');
  await shows(page.locator('th').last(), 'Due');
  await shows(page.locator('tbody tr').first(), '2070');
  await link(page, 'Next').click();
  await counts(page.locator('tbody tr'), 5);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export CSV').click(),
  ]);
  expect(download.suggestedFilename()).toBe('tickets.csv');
  const csv = Buffer.concat(await (await download.createReadStream()).toArray());
  expect(parse(csv, { columns: true, bom: true }).map(({ title }) => title)).toEqual(
    items.map(({ title }) => title).toReversed(),
  );
});

test('the filters go from the list to the board, and back', async () => {
  const page = await visit(`${(await bootDemo()).url}/?view=list&assignee=me&sort=createdAt`);
  await page.getByRole('searchbox').fill('7');
  await link(page, 'Board').click();
  await holds(page.getByRole('searchbox'), '7');
  await numbersAre(page.getByRole('article'), [7]);
  await link(page, 'List').click();
  await holds(page.getByRole('combobox', { name: 'Assignee' }), 'me');
  await holds(page.getByRole('combobox', { name: 'Sort' }), 'createdAt');
});

test.for([
  ['list', 'tbody tr'],
  ['board', '[aria-label="Open"] article'],
])('Back leads to the same place in the %s, also when it is read again', async ([name, items]) => {
  const api = await bootDemo();
  const lamps = Array.from({ length: 30 }, (_, index) => ({ title: `Lamp ${index}` }));
  await api.user.post('tickets/bulk', { items: lamps });
  const page = await visit(`${api.url}/?view=${name}`, { viewport: { width: 900, height: 500 } });
  const far = page.locator(items).nth(22).getByRole('link');
  await far.scrollIntoViewIfNeeded();
  const place = await far.boundingBox();

  for (const forgets of [false, true]) {
    await far.click();
    await shows(page.locator('h1'), 'Lamp');
    if (forgets) await page.reload();
    await page.goBack();
    await expect.poll(() => far.boundingBox()).toEqual(place);
    await counts(far.and(page.locator(':focus')), 1);
  }
});
