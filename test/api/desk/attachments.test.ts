import { randomBytes, randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { codesOf, formWith, onBothStores } from '../../support/index.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';

const MiB = 1024 * 1024;
const savedAs = ({ headers }) =>
  decodeURIComponent(/filename\*=UTF-8''(.*)/.exec(headers['content-disposition'])[1]);

onBothStores('an attachment', (store) => {
  test('comes back byte for byte, under its name in any script', async () => {
    const { agent, user, open } = await bootDesk(store);
    const files = `${(await open()).path}/attachments`;
    const names = ['Отчёт 100%.pdf', '請求書;1.xlsx', 'تقرير 😀.png'];
    for (const name of names) {
      const bytes = randomBytes(300);
      const added = await user.post(files, formWith(bytes, name, 'application/pdf'));
      expect(added.status).toBe(201);
      expect(added.body).toMatchObject({ name, mediaType: 'application/pdf', size: 300 });
      const download = await agent.get(added.headers.location);
      expect([download.bytes, savedAs(download)]).toEqual([bytes, name]);
    }
    expect((await agent.all(`${files}?limit=2`)).map(({ name }) => name)).toEqual(names);
    expect(codesOf(await agent.get(`${files}?limit=999`))).toEqual(['request.limit_capped']);
  });

  test.each(['text/html', 'image/svg+xml'])('of type %s is never a page', async (type) => {
    const { user, open } = await bootDesk(store);
    const form = formWith('<script>alert(1)</script>', 'page', type);
    const added = await user.post(`${(await open()).path}/attachments`, form);
    expect((await user.get(added.headers.location)).headers).toMatchObject({
      'content-disposition': expect.stringMatching(/^attachment;/),
      'x-content-type-options': 'nosniff',
    });
  });

  test('does not exist for those who cannot see its ticket, nor under a ticket of theirs', async () => {
    const { user, stranger, open } = await bootDesk(store);
    const files = `${(await open()).path}/attachments`;
    const theirs = `${(await open({}, stranger)).path}/attachments`;
    const { id } = (await user.post(files, formWith('secret'))).body;
    const answers = [
      await stranger.post(files, formWith('a')),
      await stranger.get(files),
      await stranger.get(`${files}/${id}`),
      await stranger.get(`${theirs}/${id}`),
      await user.get(`${files}/${randomUUID()}`),
    ];
    expect(answers.map(({ body }) => body.code)).toEqual([
      ...Array(3).fill('ticket.not_found'),
      ...Array(2).fill('ticket.attachment_not_found'),
    ]);
  });

  test('has up to 10 MiB', async () => {
    const { user, open } = await bootDesk(store);
    const files = `${(await open()).path}/attachments`;
    const bytes = randomBytes(10 * MiB + 1);
    expect((await user.post(files, formWith(bytes))).status).toBe(413);
    const added = await user.post(files, formWith(bytes.subarray(1)));
    expect((await user.get(added.headers.location)).bytes.equals(bytes.subarray(1))).toBe(true);
  });

  test('is kept once, and not by a dry run, an old version or a closed ticket', async () => {
    const { user, open, openIn } = await bootDesk(store);
    const files = `${(await open()).path}/attachments`;
    const send = (path, headers) => user.post(path, formWith('a'), headers);
    await send(`${files}?dryRun=true`);
    expect((await send(files, { 'if-match': '"9"' })).status).toBe(412);
    expect((await send(`${(await openIn('closed')).path}/attachments`)).body.code).toBe(
      'ticket.closed',
    );
    const keyed = { 'idempotency-key': '"once"', 'if-match': '"1"' };
    const [first, repeat] = [await send(files, keyed), await send(files, keyed)];
    expect([repeat.body, await user.all(files)]).toEqual([first.body, [first.body]]);
  });
});
