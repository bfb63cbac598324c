import { expect, test } from 'vitest';
import { maxAttachmentBytes } from '../../src/domain/desk/attachment.ts';
import {
  bootDemo,
  button,
  counts,
  field,
  link,
  loseAnswers,
  region,
  shows,
  violationsOn,
  visit,
  withTicket,
} from './support.ts';

const waiting = (page) => page.getByRole('list', { name: 'Files to send' }).getByRole('listitem');
const attached = (page) => region(page, 'Files').getByRole('button');

async function pick(page, name, text, mimeType = 'text/plain') {
  const choosing = page.waitForEvent('filechooser');
  await button(page, 'Attach files').click();
  await (await choosing).setFiles({ name, mimeType, buffer: Buffer.from(text) });
}

/** Drops or pastes a file, which the clipboard may hold as text too. */
const give = (target, how, name, { size = 3, asText = [] } = {}) =>
  target.evaluate(
    (element, { how, name, size, asText }) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(size)], name));
      for (const type of asText) data.setData(type, 'A1');
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      element.dispatchEvent(new (how === 'drop' ? DragEvent : ClipboardEvent)(how, init));
    },
    { how, name, size, asText },
  );

test('picked, dropped and pasted files are attached once, and download by their names', async () => {
  const { api, path, url } = await withTicket();
  const page = await visit(url);
  const [name, markup] = ['отчёт 報告 تقرير.html', '<script>document.title = 1</script>'];
  await pick(page, name, markup, 'text/html');
  await give(page.locator('h1'), 'drop', 'dropped.log');
  await give(field(page, 'Your comment'), 'paste', 'cells.png', {
    asText: ['text/html', 'text/plain'],
  });
  await give(field(page, 'Your comment'), 'paste', 'pasted.png');
  await give(field(page, 'Your comment'), 'paste', 'private.png');
  await button(page, 'Remove private.png').click();
  await field(page, 'Only agents see this').check();
  await shows(page.getByRole('status'), 'The requester sees every file');
  const mend = await loseAnswers(page, '**/attachments');
  await button(page, 'Add note').click();
  await counts(page.getByRole('alert'), 3);
  await mend();
  await page.keyboard.press('Enter');
  await counts(waiting(page), 0);
  await expect
    .poll(() => attached(page).allInnerTexts())
    .toEqual([name, 'dropped.log', 'pasted.png']);
  expect(await api.user.all(`${path}/attachments`)).toHaveLength(3);
  expect(await violationsOn(page)).toEqual([]);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  expect(download.suggestedFilename()).toBe(name);
  const bytes = await (await download.createReadStream()).toArray();
  expect(Buffer.concat(bytes).toString()).toBe(markup);
  expect(page.url()).toBe(url);
});

test('a new ticket takes files, and one that is refused says why and can be sent again', async () => {
  const page = await visit(`${(await bootDemo()).url}/?view=new`);
  const title = field(page, 'Title');
  await title.fill('Kettle leaks');
  await give(title, 'drop', 'film.mov', { size: maxAttachmentBytes + 1 });
  await shows(
    page.getByRole('alert'),
    'film.mov is not attached. It is too large: the limit is 10 MiB.',
  );
  await button(page, 'Remove film.mov').click();
  await give(title, 'paste', 'photo.jpg', { size: maxAttachmentBytes });
  expect(await page.getByRole('alert').count()).toBe(0);
  await button(page, 'Remove photo.jpg').click();
  await pick(page, 'notes.txt', 'Drip.');
  await link(page, 'List').click();
  await page.goBack();

  await page.route('**/attachments', (route) => route.fulfill({ status: 413, body: 'A proxy.' }));
  await button(page, 'Create').click();
  await shows(page.locator('h1'), 'Kettle leaks');
  await shows(page.getByRole('alert'), 'notes.txt is not attached. It is too large.');
  await page.unrouteAll();
  await button(page, 'Send').click();
  await shows(attached(page), 'notes.txt');
  await counts(waiting(page), 0);
});
