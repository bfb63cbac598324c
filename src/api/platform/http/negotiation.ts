import { parseAccept } from 'hono/utils/accept';

/** The highest weight that `Accept` gives to any of these exact media ranges. */
function weight(accept: string, ...ranges: string[]): number {
  const named = parseAccept(accept).filter(({ type }) => ranges.includes(type.toLowerCase()));
  return Math.max(0, ...named.map(({ q }) => q));
}

/** A browser accepts `application/xml`, so only the exact type counts. */
export function wantsProblemXml(accept = ''): boolean {
  if (!/xml/i.test(accept)) return false;
  const xml = weight(accept, 'application/problem+xml');
  return (
    xml > weight(accept, 'application/problem+json') &&
    xml >= weight(accept, 'application/json', 'application/*', '*/*')
  );
}

/** A browser asks for HTML by name. A generated client accepts anything, or names both. */
export function wantsHtml(accept = ''): boolean {
  const html = weight(accept, 'text/html', 'text/*', 'application/xhtml+xml');
  return (
    html > weight(accept, 'application/json', 'application/problem+json') &&
    html >= weight(accept, 'application/*', '*/*')
  );
}

export function acceptsGzip(acceptEncoding = ''): boolean {
  return weight(acceptEncoding, /gzip/i.test(acceptEncoding) ? 'gzip' : '*') > 0;
}
