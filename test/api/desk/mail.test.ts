import { expect, test } from 'vitest';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { startMailServer } from '../../support/desk/mail-server.ts';
import { formWith, onBothStores } from '../../support/index.ts';
import { freePort } from '../../support/servers.ts';

const MINUTE = 60_000;

async function bootMailing(store, { port }) {
  const env = { SMTP_URL: `smtp://127.0.0.1:${port}`, MAIL_FROM: 'Desk <desk@example.com>' };
  const desk = await bootDesk(store, { env: { ...env, PUBLIC_URL: 'https://desk.example.com' } });
  const openAs = async (claims, fields) => desk.open(fields, await desk.signIn('ada', [], claims));
  const reply = (path, fields, headers) =>
    desk.agent.post(`${path}/comments`, { body: 'Try again', ...fields }, headers);
  return { ...desk, openAs, reply };
}

const ada = { email: 'ada@example.com' };

onBothStores('mail', (store) => {
  test("brings an agent's reply and the resolution, once each, and nothing else", async () => {
    const server = await startMailServer();
    const { agent, signIn, openAs, reply, runDueJobs } = await bootMailing(store, server);
    const { path, id } = await openAs(ada, { title: 'Écran noir' });
    const requester = await signIn('ada', [], ada);

    await requester.post(`${path}/comments`, { body: 'From the requester' });
    await reply(path, { internal: true });
    await agent.post(`${path}/comments?dryRun=true`, { body: 'Dry' });
    await agent.post(`${path}/resolve?dryRun=true`);
    await agent.post(`${path}/start`);
    for (let sent = 0; sent < 2; sent++)
      await reply(path, { body: '<b>Ça va?' }, { 'idempotency-key': '"a"' });
    await runDueJobs();
    await agent.post(`${path}/resolve`);
    await agent.post(`${path}/close`);
    await runDueJobs();

    const common = { recipients: [ada.email], subject: '[#1] Écran noir', html: false };
    expect(server.mails).toMatchObject([
      { ...common, text: expect.stringContaining('Name of agent wrote on ticket 1:\n\n<b>Ça va?') },
      { ...common, text: expect.stringContaining('Ticket 1 is resolved') },
    ]);
    expect(server.mails[0].from.value).toEqual([{ name: 'Desk', address: 'desk@example.com' }]);
    expect(server.mails[0].text).toContain(`https://desk.example.com/?ticket=${id}`);
    expect((await agent.get(path)).text).not.toContain(ada.email);
  });

  test('tells of a resolution and its note in one, and of each resolution', async () => {
    const server = await startMailServer();
    const { agent, openAs, runDueJobs, travel } = await bootMailing(store, server);
    const { path } = await openAs(ada);
    await agent.post(`${path}/resolve`, { note: 'New cable' });
    await runDueJobs();
    expect(server.mails).toMatchObject([
      { text: expect.stringContaining('New cable\n\nTicket 1 is resolved') },
    ]);

    travel(1000);
    await agent.post(`${path}/reopen`);
    await agent.post(`${path}/resolve`);
    await runDueJobs();
    expect(server.mails.slice(1)).toMatchObject([
      { text: expect.stringMatching(/^Ticket 1 is resolved/) },
    ]);
  });

  test('tells an agent nothing of what they did on their own ticket', async () => {
    const server = await startMailServer();
    const { signIn, open, reply, runDueJobs, travel } = await bootMailing(store, server);
    const self = await signIn('ada', ['agent'], ada);
    const { path } = await open({}, self);
    await self.post(`${path}/comments`, { body: 'A thought' });
    for (const body of [{}, { note: 'Done' }]) {
      travel(1000);
      await self.post(`${path}/resolve`, body);
      await self.post(`${path}/reopen`);
    }
    await reply(path);
    await runDueJobs();
    expect(server.mails).toMatchObject([{ text: expect.stringContaining('Try again') }]);
  });

  test('goes to the latest address that the requester used on that ticket', async () => {
    const server = await startMailServer();
    const { agent, signIn, openAs, reply, runDueJobs } = await bootMailing(store, server);
    const { path } = await openAs({});
    const other = await openAs(ada);
    const comment = (by) => by.post(`${path}/comments`, { body: 'Hello' });
    await agent.post(`${path}/resolve`);
    await runDueJobs();

    async function addressAfter(act, id, claims) {
      expect(
        (await act(await signIn(id, id === 'ada' ? [] : ['agent'], claims))).status,
      ).toBeLessThan(300);
      await reply(path);
      await runDueJobs();
      return server.mails.at(-1).recipients[0];
    }
    for (const [name, act] of Object.entries({
      comment,
      file: (by) => by.post(`${path}/attachments`, formWith('a')),
      edit: (by) => by.patch(path, { description: 'More' }),
      move: (by) => by.post(`${path}/reopen`),
    })) {
      const email = `${name}@example.com`;
      expect(await addressAfter(act, 'ada', { email })).toBe(email);
    }
    for (const [id, claims] of [
      ['ada', {}],
      ['ada', { email: 'eve@example.com', email_verified: false }],
      ['noor', { email: 'noor@example.com' }],
    ])
      expect(await addressAfter(comment, id, claims)).toBe('move@example.com');

    await reply(other.path);
    await runDueJobs();
    expect(server.mails.at(-1).recipients).toEqual([ada.email]);
  });

  test('goes to no address that is missing, unverified or more than one', async () => {
    const server = await startMailServer();
    const { openAs, reply, runDueJobs } = await bootMailing(store, server);
    for (const claims of [
      {},
      { ...ada, email_verified: false },
      { ...ada, email_verified: 'false' },
      { email: 'a@example.com, b@example.com' },
      { email: 'a@example.com\r\nBcc: b@example.com' },
      { email: 'good@example.com', email_verified: true },
    ])
      await reply((await openAs(claims)).path);
    await runDueJobs();
    expect(server.mails.flatMap(({ recipients }) => recipients)).toEqual(['good@example.com']);
  });

  test('waits out a server that is down or busy', async () => {
    const port = await freePort();
    const { openAs, reply, runDueJobs, travel } = await bootMailing(store, { port });
    expect((await reply((await openAs(ada)).path)).status).toBe(201);
    async function waitFor(attempts) {
      for (let attempt = 0; attempt < attempts; attempt++) {
        travel(31 * MINUTE);
        await runDueJobs();
      }
    }
    await waitFor(12);
    const server = Object.assign(await startMailServer(port), { refusal: 451 });
    await waitFor(1);
    expect(server.mails).toEqual([]);
    server.refusal = undefined;
    await waitFor(2);
    expect(server.mails).toHaveLength(1);
  });

  test('that is refused for good is shown to admins, who can send it again', async () => {
    const server = Object.assign(await startMailServer(), { refusal: 550 });
    const { admin, openAs, reply, runDueJobs } = await bootMailing(store, server);
    await reply((await openAs(ada)).path);
    await runDueJobs();
    const failed = await admin.all('failed-jobs');
    expect(failed).toMatchObject([
      { lastError: { code: 'mail.refused', detail: expect.stringContaining('550') } },
    ]);

    server.refusal = undefined;
    await admin.post(`failed-jobs/${failed[0].id}/retry`);
    await runDueJobs();
    expect(server.mails).toHaveLength(1);
  });
});

test.each([
  'Help\r\nBcc: eve@example.com',
  'Help\nBcc: eve@example.com\n\nA body',
  'Help =?utf-8?Q?=0D=0ABcc:_eve@example.com?=',
  'Help\u2028Bcc: eve@example.com',
])('the title %j adds no header', async (title) => {
  const server = await startMailServer();
  const { openAs, reply, runDueJobs } = await bootMailing('memory', server);
  await reply((await openAs(ada, { title })).path);
  await runDueJobs();
  const [{ recipients, headers, subject }] = server.mails;
  expect([recipients, headers.has('bcc')]).toEqual([[ada.email], false]);
  expect(subject).toMatch(/^\[#1\] Help[^\r\n]+eve@example\.com[^\r\n]*$/);
});

test.each([
  [{ SMTP_URL: 'mail.example.com', MAIL_FROM: 'a@example.com' }, /SMTP_URL.*smtp or smtps URL/],
  [{ SMTP_URL: 'smtp://127.0.0.1' }, /MAIL_FROM.*must be set/],
  [{ SMTP_URL: 'smtp://127.0.0.1', MAIL_FROM: 'Desk' }, /MAIL_FROM.*one address/],
])('the settings %j stop the start', async (env, message) => {
  await expect(bootDesk('memory', { env })).rejects.toThrow(message);
});
