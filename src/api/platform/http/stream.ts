import type { Env } from '../../shared/exchange.ts';
import type { Services } from '../../shared/services.ts';
import { STREAM_IDLE_MS } from '../../shared/limits.ts';

/** Asks for each piece only when the caller has taken the one before. */
export function toStream(
  pieces: AsyncIterator<string | Uint8Array>,
  { incoming, exchange }: Env['Bindings'],
  { logger, withContext }: Services,
): ReadableStream<Uint8Array> | null {
  /** The status has gone out, so only a cut connection can tell the caller that more was due. */
  function cut(err: unknown): void {
    withContext(exchange, () => logger.error({ err }, 'A streamed answer was cut short'));
    incoming.socket.destroy();
  }
  async function cancel(): Promise<void> {
    await pieces.return?.().catch(cut);
  }
  if (exchange.method === 'HEAD') {
    void cancel();
    return null;
  }

  incoming.socket.setTimeout(STREAM_IDLE_MS);
  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const next = await withContext(exchange, () => pieces.next()).catch(cut);
    if (!next || incoming.socket.destroyed) return;
    if (next.done) stream.close();
    else stream.enqueue(typeof next.value === 'string' ? Buffer.from(next.value) : next.value);
  }
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
