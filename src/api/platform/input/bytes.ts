import type { IncomingMessage } from 'node:http';
import { err, ok, type Result } from 'neverthrow';
import type { Failure } from '../../../domain/shared/declaration.ts';
import { malformed, tooLarge, tooSlow, unavailable } from '../../shared/errors.ts';
import type { Call, Operation } from '../../shared/route.ts';
import { maxBodyBytes, receiveMs } from '../../shared/limits.ts';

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

const noRoom = (): Failure =>
  unavailable({
    detail: 'The service is receiving too many uploads at once. Try again in a moment.',
  });

/**
 * Gathers a body in one piece of memory. To keep each chunk and join them would take twice the
 * memory, and far more for tiny chunks. `refusalAt` is asked before each is kept.
 */
function receive(
  incoming: IncomingMessage,
  maxBytes: number,
  refusalAt: (size: number) => Failure | undefined,
): Promise<Bytes> {
  const expected = Number(incoming.headers['content-length'] ?? maxBytes);
  let room = Buffer.alloc(0);
  let size = 0;

  return new Promise((resolve) => {
    const timer = setTimeout(() => end(err(tooSlow())), receiveMs(maxBytes));
    const close = (): void => end(closedEarly);
    const finish = (): void =>
      end(ok(size === room.length ? room : Buffer.from(room.subarray(0, size))));
    function end(result: Bytes): void {
      clearTimeout(timer);
      incoming.off('data', take).off('end', finish).off('close', close);
      resolve(result);
    }
    function take(chunk: Buffer): void {
      const needed = size + chunk.length;
      const refusal = refusalAt(needed);
      if (refusal) {
        end(err(refusal));
        return;
      }
      if (needed > room.length) {
        const larger = Buffer.allocUnsafe(Math.min(expected, 16 * needed));
        room.copy(larger, 0, 0, size);
        room = larger;
      }
      size += chunk.copy(room, size);
    }
    incoming.on('data', take).on('end', finish).on('close', close);
  });
}

/** A body that says it is too large is refused before any of it is read. */
export async function readBytes(
  { request, incoming, exchange, services }: Call,
  takes: Pick<Operation, 'upload' | 'rawBody'>,
): Promise<Bytes> {
  const { upload, rawBody } = takes;
  const maxBytes = maxBodyBytes(takes);
  const tooMuch = (): Failure =>
    upload ? overLimit('file', upload.maxBytes) : overLimit('body', maxBytes);
  if (Number(incoming.headers['content-length']) > maxBytes) return err(tooMuch());
  // A middleware has read it, and Hono has kept it.
  if (incoming.readableDidRead) {
    const kept = await request.bytes();
    return kept.length > maxBytes ? err(tooMuch()) : ok(kept);
  }
  if (incoming.destroyed) return incoming.readableEnded ? ok(new Uint8Array()) : closedEarly;

  // JSON does not count, so that uploads cannot crowd out the other writes.
  const memory = (upload ?? rawBody) && services.uploadMemory;
  const bytes = await receive(incoming, maxBytes, (size) => {
    // A chunked body does not say how long it is.
    if (size > maxBytes) return tooMuch();
    return memory?.hold(exchange, size) === false ? noRoom() : undefined;
  });
  if (bytes.isErr() && bytes.error.code === tooSlow.code) exchange.headers.connection = 'close';
  return bytes;
}
