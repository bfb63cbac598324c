import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { listen } from '../index.ts';

/**
 * A payment provider for the current test. It charges when a request arrives, once for each key.
 * `beforeAnswer` can then hold the answer back, or spoil it.
 */
export async function startProvider() {
  const provider = { charges: new Map(), requests: 0, beforeAnswer: () => {} };
  const server = createServer(async (request, response) => {
    const { amount, card } = await json(request);
    provider.requests++;
    if (card !== 'declined') provider.charges.set(request.headers['idempotency-key'], amount);
    await provider.beforeAnswer(response);
    if (response.writableEnded) return;
    const [status, answer] =
      card === 'declined'
        ? [402, { code: 'no_funds', message: 'Not enough money' }]
        : [201, { id: 'ch_1' }];
    response.writeHead(status).end(JSON.stringify(answer));
  });
  provider.url = `http://127.0.0.1:${await listen(server)}`;
  onTestFinished(() => server.close().closeAllConnections());
  return provider;
}

export const never = () => new Promise(() => {});
export const breakDown = (response) => response.writeHead(500).end('<html>');
