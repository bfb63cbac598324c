import { once } from 'node:events';
import { connect } from 'node:net';

export interface Request {
  readonly path: string;
  readonly method?: 'POST' | 'PATCH';
  readonly body?: object;
}

export interface Connection {
  /** Rejects unless the answer has this status. Gives the body's bytes. */
  readonly send: (request: Request, status: number) => Promise<Buffer>;
  readonly close: () => void;
}

/** A bare keep-alive client. A full one would take from the server the processor that they share. */
export async function openConnection(port: number, token: string): Promise<Connection> {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true, timeout: 60_000 });
  await once(socket, 'connect');
  let received: Buffer = Buffer.alloc(0);
  let waiting:
    { status: number; resolve: (body: Buffer) => void; reject: (error: Error) => void } | undefined;

  socket.on('error', (error) => waiting?.reject(error));
  socket.on('close', () => waiting?.reject(new Error('The connection closed')));
  socket.on('timeout', () => socket.destroy());
  socket.on('data', (chunk: Buffer) => {
    received = received.length > 0 ? Buffer.concat([received, chunk]) : chunk;
    const bodyAt = received.indexOf('\r\n\r\n') + 4;
    const head = received.toString('latin1', 0, bodyAt);
    const length = /content-length: (\d+)/i.exec(head)?.[1];
    if (
      length ? received.length < bodyAt + Number(length) : !received.subarray(-5).equals(LAST_CHUNK)
    )
      return;

    const body = length ? received.subarray(bodyAt) : unchunk(received.subarray(bodyAt));
    received = Buffer.alloc(0);
    if (Number(head.slice(9, 12)) === waiting?.status) waiting.resolve(body);
    else
      waiting?.reject(
        new Error(`Expected ${waiting.status}, but got ${head}${body.toString('utf8', 0, 1000)}`),
      );
  });

  return {
    send: ({ method = 'GET', path, body }, status) =>
      new Promise((resolve, reject) => {
        if (socket.destroyed) throw new Error('The connection is closed');
        waiting = { status, resolve, reject };
        const text = body ? JSON.stringify(body) : '';
        const type = body ? 'Content-Type: application/json\r\n' : '';
        const length = method !== 'GET' ? `Content-Length: ${Buffer.byteLength(text)}\r\n` : '';
        socket.write(
          `${method} /api/v1/${path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${token}\r\n${type}${length}\r\n${text}`,
        );
      }),
    close: () => socket.destroy(),
  };
}

const LAST_CHUNK = Buffer.from('0\r\n\r\n');

function unchunk(chunked: Buffer): Buffer {
  const size = parseInt(chunked.toString('latin1', 0, 10), 16);
  const start = chunked.indexOf('\r\n') + 2;
  return size === 0
    ? Buffer.alloc(0)
    : Buffer.concat([
        chunked.subarray(start, start + size),
        unchunk(chunked.subarray(start + size + 2)),
      ]);
}

export async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

export const CONNECTIONS = 32;

export interface Traffic {
  readonly connections?: number;
  readonly status: number;
  readonly request: (connection: number, turn: number) => Request;
}

/** Keeps every connection busy for a time. Each answer must have the expected status. */
export async function load(
  port: number,
  token: string,
  { status, request, connections: length = CONNECTIONS }: Traffic,
  seconds: number,
): Promise<{ perSecond: number; latencies: number[] }> {
  const connections = await Promise.all(Array.from({ length }, () => openConnection(port, token)));
  const latencies: number[] = [];
  const end = performance.now() + seconds * 1000;
  async function keepBusy({ send, close }: Connection, index: number): Promise<void> {
    for (let turn = 0; performance.now() < end; turn++)
      latencies.push(await timeOf(() => send(request(index, turn), status)));
    close();
  }
  const ms = await timeOf(() => Promise.all(connections.map(keepBusy)));
  return { perSecond: (latencies.length * 1000) / ms, latencies };
}
