import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { mailRequester } from '../../../src/application/desk/mail-requester.ts';
import { bootDesk } from '../../support/desk/boot-desk.ts';
import { listen } from '../../support/index.ts';

/** A desk with one mail to send, to a server with these handlers. */
async function bootWithMail(handlers) {
  const options = {
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 10,
  };
  const server = new SMTPServer({ ...options, ...handlers });
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  const SMTP_URL = `smtp://127.0.0.1:${await listen(server.server)}`;
  const desk = await bootDesk('memory', { env: { SMTP_URL, MAIL_FROM: 'desk@example.com' } });
  const { path } = await desk.open({}, await desk.signIn('ada', [], { email: 'ada@example.com' }));
  await desk.agent.post(`${path}/comments`, { body: 'Try again' });
  return desk;
}

test('an attempt that is aborted hangs up, so that its mail cannot arrive beside the next', async () => {
  const [waiting, closed] = [Promise.withResolvers(), Promise.withResolvers()];
  const desk = await bootWithMail({ onRcptTo: waiting.resolve, onClose: closed.resolve });
  await waiting.promise;
  await desk.services.worker.stop(0);
  expect(await closed.promise).toMatchObject({ envelope: { rcptTo: [] } });
  expect(desk.logs.filter(({ job }) => job === mailRequester.name)).toMatchObject([
    { msg: 'Job mail-requester: handed back' },
  ]);
});

test('a 554 to the mail is for good whatever its words, and an admin sees them', async () => {
  const refusal = Object.assign(new Error('Busy, try again later'), { responseCode: 554 });
  const onData = (stream, _, done) => stream.resume().on('end', () => done(refusal));
  const { admin, runDueJobs } = await bootWithMail({ onData });
  await runDueJobs();
  expect(await admin.all('failed-jobs')).toMatchObject([
    { attempts: 1, lastError: { detail: expect.stringContaining('554 Busy, try again later') } },
  ]);
});
