import { expect, test } from 'vitest';
import { bootCrowded } from './crowd.ts';
import { button, counts, field, phone, region, shows, visit } from './support.ts';

test('a busy desk is usable on a phone', async () => {
  const { api, ticket } = await bootCrowded();
  const page = await visit(api.url, phone);
  const { height } = phone.viewport;

  const open = region(page, 'Open');
  await button(open, 'Show more').click();
  await counts(open.locator('article'), 125);
  await open.locator('article').last().scrollIntoViewIfNeeded();
  const heading = await open.locator('h2').boundingBox();
  expect(heading.y).toBeGreaterThan(0);
  expect(heading.y).toBeLessThan(height / 2);

  await page.goto(`${api.url}/?ticket=${ticket.id}`);
  const comments = region(page, 'Comments');
  await shows(comments, 'Comment 130.');
  expect((await field(page, 'Your comment').boundingBox()).y).toBeLessThan(3 * height);
  await button(comments, 'Show 125 earlier comments').click();
  await counts(comments.locator('article'), 130);

  const options = field(page, 'Assignee').locator('option');
  await counts(options, 304);
  const listed = await options.allTextContents();
  expect(listed.slice(0, 4)).toEqual(['Unassigned', 'Amir 2', 'Amir 9', 'Amir 16']);
  expect(listed.indexOf('Émile 1')).toBeLessThan(listed.indexOf('Ines 6'));
});
