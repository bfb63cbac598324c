import { err, ok, Result } from 'neverthrow';
import { Webhook } from 'standardwebhooks';
import { z } from 'zod';
import type { Payments, Signatures } from '../../application/orders/ports.ts';
import { badSignature, paymentFailed, paymentTimedOut } from '../../domain/orders/codes.ts';
import { tracedFetch } from '../shared/index.ts';

const TIMEOUT_MS = 10_000;

const said = z.string().max(500).optional().catch(undefined);
const reason = z.object({ code: said, message: said }).catch({});

export function httpPayments(url: string, timeoutMs = TIMEOUT_MS): Payments {
  return {
    async charge({ orderId, amount, card }) {
      const pending = (answer = {}) => ({
        detail: paymentFailed.example,
        related: ['orders', orderId],
        thirdParty: { provider: 'payments', ...answer },
        active: true,
      });
      try {
        const response = await tracedFetch(`${url.replace(/\/$/, '')}/charges`, {
          method: 'POST',
          // The same on every attempt, so the provider charges once.
          headers: { 'content-type': 'application/json', 'idempotency-key': orderId },
          body: JSON.stringify({ amount, card }),
          redirect: 'manual',
          signal: AbortSignal.timeout(timeoutMs),
        });
        const answer = reason.parse(await response.json().catch(() => ({})));
        if (response.status === 201) return ok({ status: 'paid' });
        if (response.status === 402) return ok({ status: 'declined', reason: answer });
        return err(paymentFailed(pending({ code: String(response.status), ...answer })));
      } catch (thrown) {
        const isLate = thrown instanceof Error && thrown.name === 'TimeoutError';
        return err(isLate ? paymentTimedOut(pending()) : paymentFailed(pending()));
      }
    },
  };
}

export function signatures(secret: string | undefined): Signatures {
  const refusal = badSignature();
  if (!secret) return { verify: () => err(refusal) };
  const verify = (body: Uint8Array, headers: Record<string, string>): void =>
    void new Webhook(secret).verify(Buffer.from(body), headers);
  return { verify: Result.fromThrowable(verify, () => refusal) };
}
