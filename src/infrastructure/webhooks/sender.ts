import { createHash } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import type { z } from 'zod';
import type { WebhookEffects } from '../../application/webhooks/ports.ts';
import { makeStorable } from '../../domain/shared/index.ts';
import type { Answer, Delivery, Receiver, Refusal } from '../../domain/webhooks/delivery.ts';
import { tracedFetch } from '../shared/index.ts';
import type { webhookSettings } from './settings.ts';

type Settings = z.output<typeof webhookSettings>;

const ANSWER_LENGTH = 500;
const SEND_TIMEOUT_SECONDS = 10;

export function receiverAt(url: string): Receiver {
  // A path or a query may hold a secret.
  const { origin } = new URL(url);
  return {
    id: createHash('sha256').update(url).digest('hex').slice(0, 16),
    name: origin,
  };
}

export const receiversIn = ({ WEBHOOK_URLS }: Settings): Receiver[] => WEBHOOK_URLS.map(receiverAt);

/** Reads no more than is kept, since the answer may be endless. */
async function startOf(response: Response): Promise<string> {
  let text = '';
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += chunk;
    if (text.length >= ANSWER_LENGTH) break;
  }
  return makeStorable(text, ANSWER_LENGTH);
}

function toRefusal(thrown: unknown, timeoutSeconds: number): Refusal {
  const { name, cause } = thrown as Error & { cause?: NodeJS.ErrnoException };
  return name === 'TimeoutError'
    ? { code: 'timeout', message: `No answer within ${timeoutSeconds} s.` }
    : { code: cause?.code ?? 'network', message: 'The receiver could not be reached.' };
}

/** `Retry-After` is a number of seconds, or a date. */
function secondsIn(retryAfter: string | null): number | undefined {
  if (retryAfter === null) return undefined;
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter);
  return (Date.parse(retryAfter) - Date.now()) / 1000 || undefined;
}

export function createSender(
  { WEBHOOK_URLS: urls, WEBHOOK_SECRET: groups }: Settings,
  timeoutSeconds = SEND_TIMEOUT_SECONDS,
): WebhookEffects['webhookSender'] {
  const targets = new Map(
    urls.map((url, index) => [receiverAt(url).id, { url, secrets: groups[index] ?? groups[0] }]),
  );

  async function send({
    id,
    receiver,
    body,
    correlationId,
  }: Delivery): Promise<Answer | undefined> {
    const { url = '', secrets = [] } = targets.get(receiver.id) ?? {};
    const now = new Date();
    const signatures = secrets.map((secret) => new Webhook(secret).sign(id, now, body));
    try {
      const response = await tracedFetch(url, {
        method: 'POST',
        body,
        headers: {
          'content-type': 'application/json',
          'x-correlation-id': correlationId,
          'webhook-id': id,
          'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
          'webhook-signature': signatures.join(' '),
        },
        // A redirect could send signed data to somewhere that the operator never chose.
        redirect: 'manual',
        signal: AbortSignal.timeout(timeoutSeconds * 1000),
      });
      const message = await startOf(response).catch(() => '');
      if (response.ok) return undefined;
      return {
        code: String(response.status),
        message: message || response.statusText,
        retryAfterSeconds: secondsIn(response.headers.get('retry-after')),
      };
    } catch (thrown) {
      return toRefusal(thrown, timeoutSeconds);
    }
  }
  return { send };
}
