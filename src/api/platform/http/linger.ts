import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { LINGER_IDLE_MS, LINGER_MS } from '../../shared/limits.ts';

// Many clients, such as Python's, read nothing until they have sent their whole body. Closing a
// socket on which data still comes resets it, and they would see that instead of our answer.

/** Ends our side, and throws away what still comes until the caller ends too (RFC 9112, 9.6). */
export function linger(socket: Socket): void {
  if (socket.writableEnded || socket.destroyed) return;
  const limit = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  socket.once('close', () => clearTimeout(limit));
  socket.setTimeout(LINGER_IDLE_MS, () => socket.destroy()).end();
}

/** Node and Hono both close by `destroySoon`, and have no option to wait for the rest of a body. */
export function lingerIfRefused(incoming: IncomingMessage): void {
  const { socket, headers } = incoming;
  if (!headers['content-length'] && !headers['transfer-encoding']) return;
  function close(): void {
    socket.end(() => socket.destroy());
  }
  socket.destroySoon = () => {
    if (incoming.complete) {
      close();
    } else {
      // A further request on this socket could not be answered.
      incoming.once('end', close).resume();
      linger(socket);
    }
  };
}
