import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished } from 'vitest';
import { listen } from '../index.ts';

/** A mail server on loopback. While `refusal` is an SMTP code, that is its answer to a recipient. */
export async function startMailServer(port) {
  const box = { mails: [], refusal: undefined };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 10,
    onRcptTo: (_, __, done) =>
      done(box.refusal && Object.assign(new Error('Refused'), { responseCode: box.refusal })),
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      box.mails.push({ ...(await simpleParser(stream)), recipients });
      done();
    },
  });
  onTestFinished(() => new Promise((resolve) => server.close(resolve)));
  return Object.assign(box, { port: await listen(server.server, port) });
}
