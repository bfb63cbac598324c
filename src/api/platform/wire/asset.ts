import type { Exchange } from '../../shared/exchange.ts';
import type { Content } from '../../shared/route.ts';
import { acceptsGzip } from '../http/negotiation.ts';

/** A 304 for a caller who has the asset, or else the smallest form that the caller takes. */
export function assetReply(
  { content, headers: own, gzipped }: Content,
  { headers: common, acceptEncoding, ifNoneMatch }: Exchange,
): { status: number; headers: Record<string, string>; body: Content['content'] | null } {
  const vary = common.vary ? `${common.vary}, Accept-Encoding` : 'Accept-Encoding';
  const headers = { ...common, ...own, vary };
  // A proxy may have marked the tag, so only its hash is looked for.
  if (ifNoneMatch === '*' || (own.etag && ifNoneMatch?.includes(own.etag.slice(3, -1))))
    return { status: 304, headers, body: null };
  return gzipped && gzipped.length < (content as Uint8Array).length && acceptsGzip(acceptEncoding)
    ? { status: 200, headers: { ...headers, 'content-encoding': 'gzip' }, body: gzipped }
    : { status: 200, headers, body: content };
}
