import {
  createServer,
  STATUS_CODES,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from 'node:http';
import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { fail } from '../../../domain/shared/outcome.ts';
import { headersTooLarge, malformed, tooSlow } from '../../shared/errors.ts';
import type { Env, Exchange } from '../../shared/exchange.ts';
import type { AnyRoute } from '../../shared/route.ts';
import { HEADERS_MS, MAX_HEADER_BYTES, maxBodyBytes, receiveMs } from '../../shared/limits.ts';
import { sizeInWords } from '../input/bytes.ts';
import { linger, lingerIfRefused } from './linger.ts';
import { openExchange } from './open-exchange.ts';
import { toReply, type Reply } from '../wire/mapper.ts';
import { report } from './report.ts';
import { hidingSecrets } from './secret-paths.ts';
import type { Services } from '../../shared/services.ts';

interface ServerOptions {
  readonly routes: readonly AnyRoute[];
  readonly keepAliveSeconds: number;
  readonly maxHeaderBytes?: number;
}

export function createHttpServer({
  routes,
  keepAliveSeconds,
  maxHeaderBytes = MAX_HEADER_BYTES,
}: ServerOptions): Server {
  const largestBody = Math.max(0, ...routes.map(({ operation }) => maxBodyBytes(operation)));
  return createServer({
    maxHeaderSize: maxHeaderBytes,
    headersTimeout: HEADERS_MS,
    // Each endpoint also holds a body to its own limit.
    requestTimeout: receiveMs(largestBody),
    connectionsCheckingInterval: 500,
    // Longer than a load balancer's idle time, or it may reuse a socket as we close it.
    keepAliveTimeout: keepAliveSeconds * 1000,
    // Node would answer this by itself, with no problem body.
    requireHostHeader: false,
  });
}

function failureFor({ code }: NodeJS.ErrnoException, maxHeaderBytes = MAX_HEADER_BYTES): Failure {
  if (code === 'HPE_HEADER_OVERFLOW')
    return headersTooLarge({
      detail: `The URL and headers are over the limit of ${sizeInWords(maxHeaderBytes)}. Send less of them.`,
    });
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return tooSlow();
  return malformed({
    detail: `The request is not valid HTTP (${code ?? 'its target or Host header'}).`,
  });
}

function toRawResponse({ status, headers, body }: Reply): string {
  const text = body as string;
  const all = { ...headers, 'content-length': Buffer.byteLength(text), connection: 'close' };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}\r\n${lines.join('')}\r\n${text}`;
}

/** Connects the router to Node, and gives a problem also to requests that never reach it. */
export function serve(
  server: Server,
  router: Hono<Env>,
  services: Services,
  { routes, maxHeaderBytes }: ServerOptions,
): void {
  const { site, withContext, trace, uploadMemory } = services;
  const pathOf = hidingSecrets(routes);
  const receiving = new WeakMap<Duplex, { incoming: IncomingMessage; exchange: Exchange }>();
  const refused = new WeakSet<Exchange>();

  function refuse(error: Error, exchange: Exchange): Reply {
    const reply = toReply(fail(failureFor(error, maxHeaderBytes)), exchange, services);
    withContext(exchange, () => report(exchange, pathOf(exchange), reply.status, services));
    refused.add(exchange);
    return reply;
  }
  const unreadable = (): Exchange => openExchange({ headers: {} }, site);

  const listener = getRequestListener(
    (request, bindings) => {
      const incoming = bindings.incoming as IncomingMessage;
      const exchange = openExchange(incoming, site);
      const env = { incoming, exchange };
      receiving.set(incoming.socket, env);
      return withContext(exchange, () =>
        trace('request', { kind: 'server', parent: exchange.traceparent }, async (span) => {
          if (span) exchange.traceparent = span.traceparent;
          try {
            const response = await router.fetch(request, env);
            if (!refused.has(exchange))
              report(exchange, pathOf(exchange), response.status, services, span);
            return response;
          } finally {
            // An idle connection keeps its last exchange, and must not keep the body with it.
            exchange.input = undefined;
            uploadMemory?.release(exchange);
          }
        }),
      );
    },
    {
      errorHandler() {
        const { body, ...init } = refuse(new Error(), unreadable());
        return new Response(body as string, init);
      },
    },
  );
  function accept(incoming: IncomingMessage, outgoing: ServerResponse): void {
    lingerIfRefused(incoming);
    void listener(incoming, outgoing);
  }
  server.on('request', accept);
  // RFC 9110 lets a server ignore an expectation that it does not know.
  server.on('checkExpectation', accept);

  function hangUp(error: NodeJS.ErrnoException, socket: Duplex): void {
    if (socket.writableEnded) return; // It has its answer, and is being closed.
    if (socket.writable && error.code !== 'ECONNRESET') {
      const last = receiving.get(socket);
      const exchange = last && !last.incoming.complete ? last.exchange : unreadable();
      // A request that was refused before its body came must not be answered twice.
      if (!exchange.report.status) socket.write(toRawResponse(refuse(error, exchange)));
    }
    // A parser that has failed takes no more requests, so it is safe to let the caller finish.
    if (error.code?.startsWith('HPE_') && socket instanceof Socket) linger(socket);
    else socket.end(() => socket.destroy());
  }
  server.on('clientError', hangUp);
  server.on('connect', (_, socket) =>
    hangUp(
      new Error(),
      socket.on('error', () => socket.destroy()),
    ),
  );
}

/** Lets the requests under way finish. Whatever is still open at the deadline is cut. */
export function drain(server: Server, deadlineMs: number): Promise<void> {
  const deadline = setTimeout(() => server.closeAllConnections(), deadlineMs);
  const sweep = setInterval(() => server.closeIdleConnections(), 100);
  return new Promise((resolve) => {
    server.close(() => {
      clearTimeout(deadline);
      clearInterval(sweep);
      resolve();
    });
  });
}
