import { expect, test } from 'vitest';
import { actAs, button, counts, field, holds, link, shows, visit, withTicket } from './support.ts';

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
