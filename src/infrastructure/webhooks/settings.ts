import { z } from 'zod';
import { signingSecret, webUrls } from '../shared/index.ts';

/** Commas part the receivers. Spaces part the secrets of one receiver, while they are changed. */
const secretsByReceiver = z
  .string()
  .transform((text) => text.split(',').map((secrets) => secrets.trim().split(/\s+/)))
  .refine(
    (groups) => groups.flat().every((secret) => signingSecret.safeParse(secret).success),
    'must be secrets that are each whsec_ followed by at least 20 characters of base64',
  );

export const webhookSettings = z
  .object({
    WEBHOOK_URLS: webUrls.default([]),
    WEBHOOK_SECRET: secretsByReceiver.default([]),
  })
  .refine(({ WEBHOOK_URLS: urls, WEBHOOK_SECRET: groups }) => !urls.length || groups.length, {
    path: ['WEBHOOK_SECRET'],
    error: 'is required with WEBHOOK_URLS',
  })
  .refine(
    ({ WEBHOOK_URLS: urls, WEBHOOK_SECRET: groups }) =>
      !urls.length || groups.length <= 1 || groups.length === urls.length,
    {
      path: ['WEBHOOK_SECRET'],
      error: 'must have no comma, or one entry for each of WEBHOOK_URLS with commas between',
    },
  );
