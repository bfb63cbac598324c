import type { IncomingMessage } from 'node:http';
import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { malformed, tooLarge, tooSlow } from '../../shared/errors.ts';
import type { Call } from '../../shared/route.ts';
import { receiveMs } from '../../shared/limits.ts';

type Bytes = Result<Uint8Array, Failure>;

export function sizeInWords(bytes: number): string {
  if (bytes % 2 ** 20 === 0) return `${bytes / 2 ** 20} MiB`;
  return bytes % 2 ** 10 === 0 ? `${bytes / 2 ** 10} KiB` : `${bytes} bytes`;
}

export const overLimit = (what: 'body' | 'file', maxBytes: number): Failure =>
  tooLarge({
    detail: `The ${what} is over the limit of ${sizeInWords(maxBytes)}. Send less in one request.`,
  });

const closedEarly = err(
  malformed({ detail: 'The connection closed before the body had arrived.' }),
);

/** Stops at the limit, since a chunked body does not say how long it is. */
function receive(
  incoming: IncomingMessage,
  maxBytes: number,
  tooMuch: () => Failure,
): Promise<Bytes> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const late = (): void => end(err(tooSlow()));
    const timer = setTimeout(late, receiveMs(maxBytes));
    function end(result: Bytes): void {
      clearTimeout(timer);
      incoming.off('data', take);
      resolve(result);
    }
    function take(chunk: Buffer): void {
      size += chunk.length;
      if (size > maxBytes) end(err(tooMuch()));
      else chunks.push(chunk);
    }
    incoming.on('data', take);
    incoming.once('end', () => end(ok(Buffer.concat(chunks))));
    incoming.once('close', () => end(closedEarly));
  });
}

/** A body that says it is too large is refused before any of it is read. */
export async function readBytes(
  { request, incoming, exchange }: Call,
  maxBytes: number,
  tooMuch = (): Failure => overLimit('body', maxBytes),
): Promise<Bytes> {
  if (Number(incoming.headers['content-length']) > maxBytes) return err(tooMuch());
  // A middleware has read it, and Hono has kept it.
  if (incoming.readableDidRead) {
    const kept = await request.bytes();
    return kept.length > maxBytes ? err(tooMuch()) : ok(kept);
  }
  if (incoming.destroyed) return incoming.readableEnded ? ok(new Uint8Array()) : closedEarly;
  const bytes = await receive(incoming, maxBytes, tooMuch);
  if (bytes.isErr() && bytes.error.code === tooSlow.code) exchange.headers.connection = 'close';
  return bytes;
}
