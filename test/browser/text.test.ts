import { expect, test } from 'vitest';
import { bootDemo, button, link, region, shows, visit, withTicket } from './support.ts';

test('http(s) URLs are links, without the punctuation around them', async () => {
  const description = [
    'See https://example.com/a?b=1&c=2#d. Or (http://example.com/e), <https://example.com/f>',
    '(https://example.com/Lamp_(light)) https://example.com/g。次 javascript:alert(1) https://?',
  ].join('\n');
  const page = await visit((await withTicket({ description })).url);
  const text = page.locator('.description');
  await shows(text, description);
  expect(
    await text.getByRole('link').evaluateAll((links) => links.map(({ href }) => href)),
  ).toEqual([
    'https://example.com/a?b=1&c=2#d',
    'http://example.com/e',
    'https://example.com/f',
    'https://example.com/Lamp_(light)',
    'https://example.com/g',
  ]);
});

test("each person's text has its own direction", async () => {
  const arabic = 'مشكلة في VPN اليوم';
  const api = await bootDemo();
  const writer = api.withToken(await api.services.issueToken({ id: 'a', name: arabic, roles: [] }));
  const { body } = await writer.post('tickets', {
    title: arabic,
    description: arabic,
    tags: [arabic],
  });
  await writer.post(`tickets/${body.id}/comments`, { body: arabic });
  await api.admin.put('agents/b', { name: arabic });
  await api.admin.post(`tickets/${body.id}/assign`, { agentId: 'b' });

  const page = await visit(api.url);
  async function allRunRightToLeft(count) {
    const places = page.getByText(arabic).or(page.locator(`input[value="${arabic}"]`));
    const directions = () =>
      places.evaluateAll((all) => all.map((one) => getComputedStyle(one).direction));
    await expect.poll(directions).toEqual(Array(count).fill('rtl'));
  }
  await allRunRightToLeft(5);
  await link(page, 'List').click();
  await page.getByRole('table').waitFor();
  await allRunRightToLeft(5);
  await link(page, arabic).click();
  await shows(region(page, 'History'), 'changed the assignee');
  await allRunRightToLeft(9);
  await button(page, 'Edit').click();
  await allRunRightToLeft(11);
});
