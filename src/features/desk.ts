import { closeResolved } from '../application/desk/close-resolved.ts';
import { mailRequester } from '../application/desk/mail-requester.ts';
import { deskSettings } from '../infrastructure/desk/settings.ts';
import { smtpMailer } from '../infrastructure/desk/smtp-mailer.ts';
import { feature } from '../platform/feature.ts';

export const desk = feature({
  settings: deskSettings,
  effects: (settings) => ({ mailer: smtpMailer(settings) }),
  jobs: ({ SMTP_URL, DESK_AUTO_CLOSE_DAYS: days }) => [
    ...(SMTP_URL ? [mailRequester] : []),
    ...(days ? [closeResolved(days)] : []),
  ],
});
