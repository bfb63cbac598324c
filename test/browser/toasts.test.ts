import { expect, test } from 'vitest';
import {
  bootDemo,
  button,
  card,
  counts,
  field,
  link,
  phone,
  region,
  shows,
  visit,
  withClock,
  withTicket,
} from './support.ts';

const toasts = (page) => page.getByRole('complementary', { name: 'Messages' });

test('after seven moves a phone shows one toast, and then none', async () => {
  const api = await bootDemo();
  const items = Array.from({ length: 7 }, (_, index) => ({ title: `Lamp ${index}` }));
  await api.user.post('tickets/bulk', { items });
  const page = await visit(`${api.url}/?q=lamp`, { ...phone, ...withClock });
  for (const { title } of items) {
    await card(page, title).getByText('Move').press('Enter');
    await button(card(page, title), 'Start').press('Enter');
    await card(region(page, 'In progress'), title).waitFor();
  }
  expect(await toasts(page).getByRole('status').count()).toBe(1);
  expect((await toasts(page).boundingBox()).height).toBeLessThan(phone.viewport.height / 4);
  await page.clock.fastForward(10_000);
  await counts(toasts(page).getByRole('status'), 0);
});

test('a warning offers its cure', async () => {
  const page = await visit((await withTicket()).api.url);
  const lamp = card(page, 'Lamp flickers');
  await lamp.getByText('Move').click();
  await page.keyboard.press('Escape');
  await counts(lamp.getByRole('button'), 0);
  await page.keyboard.press('Enter');
  await button(lamp, 'Start').click();
  await button(toasts(page), 'Assign to me').click();
  await shows(region(page, 'In progress').locator(lamp), 'Demo Agent');
  await counts(toasts(page).getByRole('status'), 0);

  await lamp.getByText('Move').click();
  await button(lamp, 'Resolve').click();
  await link(toasts(page), 'Write a reply').click();
  await counts(field(page, 'Your comment').and(page.locator(':focus')), 1);
});
