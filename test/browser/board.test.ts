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

const title = 'Lamp flickers';

async function boardWithTicket(options) {
  const { api, ticket } = await withTicket({ title });
  return { api, ticket, page: await visit(api.url, options) };
}

test('a card can be dropped only where its actions lead, and a warning is a status', async () => {
  const { api, page } = await boardWithTicket();
  const drag = (from, to) =>
    card(region(page, from), title).dragTo(region(page, to).getByRole('heading', { level: 2 }), {
      sourcePosition: { x: 4, y: 4 },
    });
  await drag('Open', 'In progress');
  await shows(page.getByRole('status'), 'Started without an assignee');
  await drag('In progress', 'Closed');
  await drag('In progress', 'Waiting');
  await shows(region(page, 'Waiting'), title);
  const commands = api.logs.flatMap(({ route }) => /\{id\}\/(\w+)$/.exec(route)?.[1] ?? []);
  expect(commands).toEqual(['start', 'wait']);
});

test('the keyboard moves a card, is asked for a note, and follows the card', async () => {
  const { page } = await boardWithTicket();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await link(page, title).focus();
  await press('Tab', 'Enter');
  expect(await card(page, title).getByRole('button').allInnerTexts()).toEqual([
    'Start',
    'Wait',
    'Resolve',
    'Dismiss',
  ]);
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await page.getByRole('dialog').waitFor();
  expect(await violationsOn(page)).toEqual([]);
  await page.keyboard.type('Not ours.');
  await press('Tab', 'Enter');
  await shows(region(page, 'Closed').locator(':focus'), title);
});

test('a move that someone else made first is an alert with a reference, and the board catches up', async () => {
  const { api, ticket, page } = await boardWithTicket({
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  await card(page, title).getByText('Move').click();
  await page.route('**/start', async (route) => {
    await api.admin.post(`tickets/${ticket.id}/resolve`);
    await route.continue();
  });
  await button(card(page, title), 'Start').click();
  await shows(page.getByRole('alert'), 'ticket.invalid_transition');
  await shows(region(page, 'Resolved'), title);

  const alert = page.getByRole('alert');
  const code = 'ticket.invalid_transition';
  expect(await alert.getByRole('link').getAttribute('href')).toContain(`/problems/${code}`);
  await button(alert, 'Copy reference').click();
  await button(alert, 'Copied').waitFor();
  const correlationId = await page.evaluate('navigator.clipboard.readText()');
  expect(api.logs).toContainEqual(expect.objectContaining({ correlationId, code }));
  await button(alert, 'Hide').click();
  expect(await alert.count()).toBe(0);
});

test('the list keeps its search, sort and page in the URL', async () => {
  const api = await bootDemo();
  const items = Array.from({ length: 30 }, (_, index) => ({ title: `Lamp ${10 + index}` }));
  await api.user.post('tickets/bulk', { items });
  const page = await visit(`${api.url}/?view=list`);
  const firstRow = page.locator('tbody tr').first();
  await page.getByRole('searchbox').pressSequentially('lamp');
  await page.getByRole('combobox', { name: 'Sort' }).selectOption('title');
  await shows(firstRow, 'Lamp 10');
  await link(page, 'Next').click();
  await page.reload();
  await shows(firstRow, 'Lamp 35');
  await link(page, 'Previous').click();
  await shows(firstRow, 'Lamp 10');
  await page.getByRole('combobox', { name: 'Status' }).selectOption('closed');
  await shows(page.locator('main'), 'No ticket matches');
  expect(new URL(page.url()).search).toBe('?view=list&q=lamp&sort=title&status=closed');
});

test('an admin keeps the roster, and a notice is a banner until it is withdrawn', async () => {
  const api = await bootDemo();
  const page = await visit(api.url);
  page.on('dialog', (question) => question.accept());
  await actAs(page, 'Demo Admin');
  await link(page, 'Roster').click();
  await page.getByLabel('Id (').fill('auth0|kim');
  await field(page, 'Name').fill('Kim');
  await button(page, 'Save agent').click();
  await shows(page.getByRole('listitem'), 'auth0|kim');
  await button(page, 'Rename Teo').click();
  await field(page, 'Name').fill('Teodor');
  await page.reload();
  await button(page, 'Save agent').click();
  await shows(page.getByRole('listitem'), 'Teodor');
  expect((await api.admin.get('agents/demo-teo')).body.available).toBe(false);
  await page.getByRole('searchbox').fill('noor');
  await counts(page.getByRole('listitem'), 1);
  await button(page, 'Remove Noor').click();
  await shows(page.getByRole('status'), 'Tickets lost their assignee');
  expect(await link(page, 'Show unassigned tickets').getAttribute('href')).toContain('=none');

  await link(page, 'Notices').click();
  await field(page, 'Message').fill('Back at noon.');
  await button(page, 'Announce').click();
  await shows(region(page, 'Service notices'), 'Back at noon.');
  await button(page, 'Withdraw').click();
  await expect.poll(() => page.getByText('Back at noon.').count()).toBe(0);
});

test.each([
  ['light', 1280],
  ['dark', 360],
])('no screen has an axe violation or scrolls sideways (%s, %i px)', async (colorScheme, width) => {
  const api = await bootDemo();
  await api.admin.post('notices', {
    kind: 'maintenance',
    detail: 'Soon.',
    startsAt: '2099-01-01T00:00:00Z',
  });
  const { body } = await api.user.post('tickets', {
    title: 'W'.repeat(200),
    tags: ['w'.repeat(50)],
  });
  await api.admin.post(`tickets/${body.id}/comments`, { body: 'Hm.', internal: true });
  const page = await visit(api.url, { colorScheme, viewport: { width, height: 800 } });
  await actAs(page, 'Demo Admin');

  for (const screen of ['List', body.title, 'Board', 'New ticket', 'Roster', 'Notices']) {
    await link(page, screen).click();
    await page.locator('h1:focus, [name=title]:focus').waitFor();
    await expect.poll(() => page.getByText('Loading…').count()).toBe(0);
    expect(await violationsOn(page), screen).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth'), screen).toBe(width);
  }
});
