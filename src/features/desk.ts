import { deskRoutes } from '../api/desk/routes.ts';
import { closeResolved } from '../application/desk/close-resolved.ts';
import { mailRequester } from '../application/desk/mail-requester.ts';
import { seedDesk } from '../application/desk/seed-desk.ts';
import { memoryDesk, postgresDesk } from '../infrastructure/desk/repositories.ts';
import { deskSettings } from '../infrastructure/desk/settings.ts';
import { smtpMailer } from '../infrastructure/desk/smtp-mailer.ts';
import { feature } from '../platform/feature.ts';

export const desk = feature({
  migrations: 'desk',
  postgres: postgresDesk,
  memory: memoryDesk,
  routes: deskRoutes,
  seed: seedDesk,
  settings: deskSettings,
  effects: (settings) => ({ mailer: smtpMailer(settings) }),
  jobs: ({ SMTP_URL, DESK_AUTO_CLOSE_DAYS: days }) => [
    ...(SMTP_URL ? [mailRequester] : []),
    ...(days ? [closeResolved(days)] : []),
  ],
});
