import { createServer, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { pino } from 'pino';
import type { Draft } from './desk.ts';
import { env } from './environment.ts';
import { createTicket, listTickets, moveTicket, readTicket } from './plain-sql.ts';
import { HttpError, problem } from './problems.ts';

// No framework, no token check and no schema: what the database and node:http cost by themselves.

const logger = pino();
const caller = { sub: 'agent-0', name: 'Agent' };

async function answer(request: IncomingMessage): Promise<[status: number, body: object]> {
  const [, first, , , id, command] = request.url?.split('/') ?? [];
  if (first === 'health') return [200, {}];
  if (request.method === 'GET') return [200, await (id ? readTicket(id) : listTickets())];
  if (id && command) return [200, await moveTicket(id, command, caller)];
  const draft = (await json(request)) as Draft;
  if (!draft.title) throw new HttpError(400, 'request.invalid', 'The title is empty.');
  return [201, await createTicket(draft, caller)];
}

createServer((request, response) => {
  const { method, url = '' } = request;
  const startedAt = performance.now();
  function send(status: number, body: string): void {
    response
      .writeHead(status, {
        'content-type': 'application/json',
        'content-length': Buffer.byteLength(body),
      })
      .end(body);
    logger.info(
      { method, path: url, status, durationMs: performance.now() - startedAt },
      'request',
    );
  }
  answer(request).then(
    ([status, body]) => send(status, JSON.stringify(body)),
    (thrown: unknown) =>
      thrown instanceof HttpError
        ? send(thrown.status, problem(thrown, url))
        : send(500, String(thrown)),
  );
}).listen(Number(env.PORT), '127.0.0.1');
