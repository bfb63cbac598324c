import { create as contentDisposition } from 'content-disposition';
import type { Actor } from '../../../domain/shared/actor.ts';
import type { Download } from '../../../domain/shared/file.ts';
import { rootOf } from '../../shared/identity.ts';
import type { Call, Content, Success } from '../../shared/route.ts';
import { safeFileName, safeMediaType } from '../input/file-names.ts';
import { pathTo } from '../wire/wire.ts';
import { cutterFor } from './declared-part.ts';
import type { AnyEndpoint, View } from './declared.ts';

type Piece = string | Uint8Array;

const END = { done: true, value: undefined } as const;

/** Fetches the first piece now, while a failure can still be answered with a problem. */
async function begin(pieces: AsyncIterable<Piece>): Promise<AsyncIterator<Piece>> {
  const rest = pieces[Symbol.asyncIterator]();
  const fetched = [await rest.next()];
  return {
    next: async () => fetched.pop() ?? rest.next(),
    return: async () => (await rest.return?.()) ?? END,
  };
}

/** Events have no end of their own. A stop ends them, also in a wait, and their callers come back. */
function untilStop(pieces: AsyncIterator<Piece>, isDraining: () => boolean): AsyncIterator<Piece> {
  const next = (): Promise<IteratorResult<Piece>> =>
    new Promise((resolve, reject) => {
      function end(): void {
        clearInterval(watch);
        resolve(END);
        pieces.return?.().catch(reject);
      }
      const watch = setInterval(() => {
        if (isDraining()) end();
      }, 250).unref();
      if (isDraining()) end();
      else
        void pieces
          .next()
          .then(resolve, reject)
          .finally(() => clearInterval(watch));
    });
  return { ...pieces, next };
}

/** Always an attachment: a caller's file that was shown as a page could run in our origin. */
function toContent(
  { name, content }: Download,
  mediaType: string | undefined,
  writes: boolean,
  isOver: (() => boolean) | undefined,
): Content | Promise<Content> {
  const headers = {
    'content-type': safeMediaType(mediaType),
    // A slash in a name made from a title is no path, so what is before it stays.
    'content-disposition': contentDisposition(safeFileName(name.replace(/[/\\]/g, '_'))),
  };
  if (typeof content === 'string' || content instanceof Uint8Array) return { content, headers };
  if (writes) throw new Error('Only a read can stream its answer: a transaction must not wait');
  return begin(content).then((pieces) => ({
    content: isOver ? untilStop(pieces, isOver) : pieces,
    headers,
  }));
}

/** Turns a use case's value into the answer that its endpoint declares. */
export function present(
  endpoint: AnyEndpoint,
  value: unknown,
  { exchange, services }: Call,
  actor: Actor,
): Success | Promise<Success> {
  const root = exchange.site.basePath + rootOf(exchange.path);
  const view: View = { actor, now: services.now(), root };
  const { response } = endpoint;
  const at = view.now.getTime();
  if (response === 'no content') return { status: 204, at };
  if ('download' in response) {
    const file = response.download(value, view);
    const isOver = response.mediaType?.startsWith('text/event-stream')
      ? services.isDraining
      : undefined;
    return toContent(file, response.mediaType ?? file.mediaType, endpoint.writes, isOver);
  }

  const location = response.location?.(value);
  const headers: Record<string, string> = {};
  if (location) headers.location = view.root + pathTo(location);
  if (response.version) headers.etag = `"${response.version(value)}"`;
  return {
    status: location ? 201 : 200,
    json: cutterFor(response.schema)(response.present(value, view)) as object,
    headers,
    at,
  };
}
