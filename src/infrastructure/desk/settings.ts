import { z } from 'zod';
import { parseMailAddress } from '../../domain/desk/mail-address.ts';
import { webUrl, whole } from '../shared/index.ts';

const smtpUrl = z
  .string()
  .refine(
    (text) => /^smtps?:\/\/[^/]/.test(text) && URL.canParse(text),
    'must be an smtp or smtps URL, such as smtps://user:password@mail.example.com',
  );

const sender = z.string().transform((text, context) => {
  const [, name = '', address = text] = /^"?(.*?)"? *<(.*)>$/.exec(text) ?? [];
  if (parseMailAddress(address).isOk()) return { name, address: address.trim() };
  context.addIssue('must be one address, such as desk@example.com or Desk <desk@example.com>');
  return z.NEVER;
});

export const deskSettings = z
  .object({
    SMTP_URL: smtpUrl.optional(),
    MAIL_FROM: sender.optional(),
    PUBLIC_URL: webUrl.optional(),
    DESK_AUTO_CLOSE_DAYS: whole(1, 3650).optional(),
  })
  .refine(({ SMTP_URL, MAIL_FROM }) => !SMTP_URL || MAIL_FROM, {
    path: ['MAIL_FROM'],
    error: 'must be set when SMTP_URL is',
  });

export type DeskSettings = z.output<typeof deskSettings>;
