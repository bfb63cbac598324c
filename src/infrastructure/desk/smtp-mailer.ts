import { err, ok } from 'neverthrow';
import type { NodemailerError } from 'nodemailer';
import type { Mail, Mailer } from '../../application/desk/ports.ts';
import { mailDelayed, mailRefused } from '../../domain/desk/errors.ts';
import { currentSignal } from '../shared/index.ts';
import type { DeskSettings } from './settings.ts';

// A server that is slow to confirm a mail may have taken it, so to give up early sends it twice.
// The first limit lasts until TLS is set up. SMTP_URL may set others in its query.
const limits = { connectionTimeout: 90_000, greetingTimeout: 60_000, socketTimeout: 300_000 };

/** A refusal of the login (also 530) or the sender is our mistake. Once it is mended, the mail goes. */
const isForGood = ({ permanent, command, responseCode }: NodemailerError): boolean =>
  permanent === true && responseCode !== 530 && (command === 'RCPT TO' || command === 'DATA');

/** A mail program decodes what starts with `=?`, perhaps into a line break. An invisible space stops it. */
const literal = (text: string): string => text.replaceAll('=?', '=\u200B?');

function footerOf({ ticketId }: Mail, publicUrl: string | undefined): string {
  const link = publicUrl ? `:\n${publicUrl.replace(/\/+$/, '')}/?ticket=${ticketId}` : '.';
  return `\n\n-- \nA reply to this mail does not reach the desk. Answer on the ticket${link}\n`;
}

export const smtpMailer = ({ SMTP_URL, MAIL_FROM, PUBLIC_URL }: DeskSettings): Mailer => ({
  async send(mail) {
    // Loaded here, so that a desk without mail starts no slower.
    const { createTransport } = await import('nodemailer');
    const domain = MAIL_FROM?.address.split('@')[1] ?? '';
    const transport = createTransport({ url: SMTP_URL, ...limits });
    try {
      // Given as fields, a name or a title is encoded, and cannot add a header or a recipient.
      await transport.sendMail({
        from: MAIL_FROM,
        to: { name: literal(mail.to.name), address: mail.to.address },
        subject: literal(mail.subject),
        text: mail.text + footerOf(mail, PUBLIC_URL),
        messageId: `<${mail.id}@${domain}>`,
        // Mail programs then show a ticket's mail as one thread.
        references: `<${mail.ticketId}@${domain}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
        signal: currentSignal(),
      });
      return ok();
    } catch (thrown) {
      const error = thrown as NodemailerError;
      const detail = `The mail server did not take the mail: ${error.message}`;
      return err(isForGood(error) ? mailRefused({ detail }) : mailDelayed({ detail }));
    } finally {
      transport.close();
    }
  },
});
