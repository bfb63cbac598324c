import { expect, test } from 'vitest';
import {
  actAs,
  button,
  counts,
  field,
  holds,
  link,
  region,
  shows,
  visit,
  withTicket,
} from './support.ts';

test('a new ticket outlasts Back, Escape and a reload, for its writer alone', async () => {
  const page = await visit(`${(await withTicket()).api.url}/?view=new`);
  const description = field(page, 'Description');
  await description.fill('A long story.');
  await field(page, 'Title').fill('Lamp flickers');
  await link(page, 'Open that ticket').click();
  await shows(page.locator('h1'), '#12');
  await page.goBack();
  await description.press('Escape');
  await shows(page.locator('h1'), 'Board');
  await page.goBack();
  await page.reload();
  await holds(description, 'A long story.');

  await actAs(page, 'Demo Requester');
  await holds(description, '');
  await actAs(page, 'Demo Agent');
  await button(page, 'Create anyway').click();
  await shows(page.locator('h1'), '#13');
  await page.goBack();
  await holds(description, '');
});

test('a note, an edit and a reason outlast a reload, and the note stays internal', async () => {
  const page = await visit((await withTicket()).url);
  await field(page, 'Your comment').fill('Between us.');
  await field(page, 'Only agents see this').check();
  await button(page, 'Edit').click();
  await page.keyboard.type('!');
  await page.keyboard.press('Escape');
  await counts(field(page, 'Title'), 0);
  await button(page, 'Dismiss').click();
  await field(page, 'Note to the requester').fill('Not ours.');

  await page.reload();
  await holds(field(page, 'Your comment'), 'Between us.');
  expect(await field(page, 'Only agents see this').isChecked()).toBe(true);
  expect(await field(page, 'Title').inputValue()).toContain('!');
  await button(page, 'Cancel').click();
  await button(page, 'Edit').click();
  await holds(field(page, 'Title'), 'Lamp flickers');
  await button(page, 'Dismiss').click();
  await holds(field(page, 'Note to the requester'), 'Not ours.');
});

test('a typed reply goes with a move, and an internal note or a file is asked about', async () => {
  const { api, path, url } = await withTicket();
  const page = await visit(url);
  const [box, dialog] = [field(page, 'Your comment'), page.getByRole('dialog')];
  await box.fill('A new bulb is in.');
  await button(page, 'Resolve').click();
  await holds(field(dialog, 'Comment (optional)'), 'A new bulb is in.');
  await button(dialog, 'Resolve ticket 12').click();
  await holds(box, '');

  await box.fill('Between us.');
  await field(page, 'Only agents see this').check();
  const file = { name: 'log.txt', mimeType: 'text/plain', buffer: Buffer.from('a') };
  await page.locator('input[type=file]').setInputFiles(file);
  await button(page, 'Reopen').click();
  await shows(dialog, 'does not send the text and files');
  await button(dialog, 'Reopen ticket 12').click();
  await shows(region(page, 'History'), 'Resolved → Open');
  await holds(box, 'Between us.');
  expect(await api.admin.all(`${path}/comments`)).toMatchObject([{ body: 'A new bulb is in.' }]);
});
